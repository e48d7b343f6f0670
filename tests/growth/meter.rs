/// Goes after a generated program, and reports how many bytes that allocates.
mod meter {
    use std::alloc::{GlobalAlloc, Layout, System};
    use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

    static BYTES: AtomicUsize = AtomicUsize::new(0);

    struct Meter;

    #[global_allocator]
    static METER: Meter = Meter;

    unsafe extern "C" {
        fn atexit(action: extern "C" fn()) -> i32;
    }

    extern "C" fn report() {
        eprint!("{}", BYTES.load(Relaxed));
    }

    unsafe impl GlobalAlloc for Meter {
        unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
            if BYTES.fetch_add(layout.size(), Relaxed) == 0 {
                atexit(report);
            }
            System.alloc(layout)
        }

        unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
            System.dealloc(block, layout)
        }
    }
}
