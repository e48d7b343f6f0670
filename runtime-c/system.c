#include <errno.h>

#include <float.h>

#include <math.h>

#include <stdarg.h>

#include <stdio.h>

#include <stdlib.h>

#include <string.h>

/* All that standard C cannot do: a UTF-8 console, UTF-8 paths, and a stack of a chosen size. */
// needs: <stdio.h>, <stdlib.h>
#ifdef _WIN32
#include <process.h>
__declspec(dllimport) int __stdcall SetConsoleCP(unsigned page);
__declspec(dllimport) int __stdcall SetConsoleOutputCP(unsigned page);
__declspec(dllimport) int __stdcall MultiByteToWideChar(unsigned, unsigned long, const char *, int, wchar_t *, int);
__declspec(dllimport) unsigned long __stdcall WaitForSingleObject(void *handle, unsigned long milliseconds);
__declspec(dllimport) int _setmode(int descriptor, int mode);
enum { UTF8_CODE_PAGE = 65001, BINARY_MODE = 0x8000, ONLY_RESERVE_STACK = 0x10000 };
void prepare_console(void) {
    SetConsoleCP(UTF8_CODE_PAGE);
    SetConsoleOutputCP(UTF8_CODE_PAGE);
    _setmode(0, BINARY_MODE);
    _setmode(1, BINARY_MODE);
}
FILE *open_path(const char *path, const char *mode) {
    wchar_t wide[1024], wide_mode[] = {(wchar_t)mode[0], L'b', 0};
    return MultiByteToWideChar(UTF8_CODE_PAGE, 0, path, -1, wide, 1024) ? _wfopen(wide, wide_mode) : NULL;
}
static unsigned __stdcall thread_entry(void *task) { return (*(void (**)(void))task)(), 0; }
bool run_on_stack(size_t bytes, void (*task)(void)) {
    uintptr_t thread = _beginthreadex(NULL, (unsigned)bytes, thread_entry, &task, ONLY_RESERVE_STACK, NULL);
    return thread != 0 && WaitForSingleObject((void *)thread, (unsigned long)-1) == 0;
}
#else
#include <pthread.h>
void prepare_console(void) {}
FILE *open_path(const char *path, const char *mode) { return fopen(path, mode); }
static void *thread_entry(void *task) { return (*(void (**)(void))task)(), NULL; }
bool run_on_stack(size_t bytes, void (*task)(void)) {
    pthread_attr_t attributes;
    pthread_t thread;
    return pthread_attr_init(&attributes) == 0 && pthread_attr_setstacksize(&attributes, bytes) == 0 &&
           pthread_create(&thread, &attributes, thread_entry, &task) == 0 && pthread_join(thread, NULL) == 0;
}
#endif

/* The compiler's own checks are quicker, where it has them. */
#ifdef __GNUC__
#define sum_overflows __builtin_add_overflow
#define difference_overflows __builtin_sub_overflow
#define product_overflows __builtin_mul_overflow
#define sum_overflows32 __builtin_add_overflow
#define difference_overflows32 __builtin_sub_overflow
#define product_overflows32 __builtin_mul_overflow
#define stack_position(local) ((void)(local), (uintptr_t)__builtin_frame_address(0))
#else
#define sum_overflows(a, b, out) ((b < 0 ? a < INT64_MIN - b : a > INT64_MAX - b) || (*(out) = a + b, false))
#define difference_overflows(a, b, out) ((b < 0 ? a > INT64_MAX + b : a < INT64_MIN + b) || (*(out) = a - b, false))
#define product_overflows(a, b, out) \
    (*(out) = (int64_t)((uint64_t)a * (uint64_t)b), a == -1 ? b == INT64_MIN : a != 0 && *(out) / a != b)
#define overflows32(exact, out) ((exact) < INT32_MIN || (exact) > INT32_MAX || (*(out) = (int32_t)(exact), false))
#define sum_overflows32(a, b, out) overflows32((int64_t)a + b, out)
#define difference_overflows32(a, b, out) overflows32((int64_t)a - b, out)
#define product_overflows32(a, b, out) overflows32((int64_t)a * b, out)
#define stack_position(local) ((uintptr_t)&(local))
#endif

/* For a loop over the fields of a type. Where that is known, it is gone early enough for a record to stay in registers. */
#if __GNUC__ >= 8 && !defined __clang__ && defined __OPTIMIZE__
#define UNROLLED _Pragma("GCC unroll 8")
#else
#define UNROLLED
#endif

/* What is seldom run, and what would only crowd its caller. */
#ifdef __GNUC__
#define SELDOM __attribute__((cold, noinline))
#define APART __attribute__((noinline))
#else
#define SELDOM
#define APART
#endif

/* A function that changes nothing. */
#ifdef __GNUC__
#define PURE __attribute__((pure))
#else
#define PURE
#endif

/* A function that reads no memory either. */
#ifdef __GNUC__
#define MEMORYLESS __attribute__((const))
#else
#define MEMORYLESS
#endif

/* Whether the compiler has worked a number out. */
#ifdef __GNUC__
#define is_known(number) __builtin_constant_p(number)
#else
#define is_known(number) false
#endif

#define rarely(test) (!usually(!(test)))

/* Under AddressSanitizer every buffer comes from malloc, so that each is watched. */
#ifdef __has_feature
#if __has_feature(address_sanitizer)
#define IS_SANITIZED
#endif
#endif
#if defined IS_SANITIZED || defined __SANITIZE_ADDRESS__
void __lsan_ignore_object(const void *memory);
#define POOLED_BYTES 0
#define may_leak(memory) __lsan_ignore_object(memory)
#else
#define POOLED_BYTES 256
#define may_leak(memory) (void)(memory)
#endif
