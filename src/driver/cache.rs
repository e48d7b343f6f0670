//! Executables, runtimes and the compilers found, kept between runs.
//!
//! An entry is a folder with one file and a `receipt` that has the file's name and hash. It is made
//! under another name and then renamed, so that no run ever sees half of one, and it is checked against
//! its receipt before each use. Entries are spread over [`SHARDS`] folders, each with its own limits,
//! so that making room reads few of them.

use std::fs::{self, DirBuilder, File};
use std::io;
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use tempfile::TempDir;

const SHARDS: u64 = 16;
const MAX_BYTES: u64 = 256 << 20;
const MAX_ENTRIES: u64 = 512;
const RECEIPT: &str = "receipt";
/// A scratch folder this old belongs to a run that was killed.
const ABANDONED: Duration = Duration::from_secs(60 * 60);

/// A hash of all that an entry depends on.
pub struct Key(blake3::Hash);

impl Key {
    pub fn of(parts: &[&str]) -> Key {
        Key(blake3::hash(env!("CARGO_PKG_VERSION").as_bytes())).and(parts)
    }

    pub fn and(&self, parts: &[&str]) -> Key {
        let mut hasher = blake3::Hasher::new_keyed(self.0.as_bytes());
        for part in parts {
            hasher.update(&part.len().to_le_bytes()).update(part.as_bytes());
        }
        Key(hasher.finalize())
    }
}

/// A file in the cache, or else in a folder that goes when this is dropped.
pub struct Artifact {
    pub path: PathBuf,
    #[cfg_attr(not(unix), expect(dead_code, reason = "it is only dropped"))]
    scratch: Option<TempDir>,
}

impl Artifact {
    #[cfg(unix)]
    pub fn is_temporary(&self) -> bool {
        self.scratch.is_some()
    }
}

pub struct Cache {
    folder: Option<PathBuf>,
}

impl Cache {
    pub fn open() -> Cache {
        let named = std::env::var_os("CRAFT2RS_CACHE").filter(|path| !path.is_empty()).map(PathBuf::from);
        named
            .or_else(|| Some(dirs::cache_dir()?.join("craft2rs")))
            .map_or_else(Cache::none, |base| Cache::within(&base))
    }

    pub fn none() -> Cache {
        Cache { folder: None }
    }

    /// It keeps to a folder of its own inside `base`, where the user may have other things.
    fn within(base: &Path) -> Cache {
        let folder = std::path::absolute(base.join("builds")).ok();
        Cache { folder: folder.filter(|folder| create_private(folder).is_ok() && is_private(folder)) }
    }

    pub fn folder(&self) -> Option<&Path> {
        self.folder.as_deref()
    }

    fn entry(&self, key: &Key) -> Option<PathBuf> {
        let name = key.0.to_hex();
        Some(self.folder()?.join(&name[..1]).join(&name[1..32]))
    }

    pub fn get(&self, key: &Key) -> Option<Artifact> {
        let entry = self.entry(key)?;
        let receipt = fs::read_to_string(entry.join(RECEIPT)).ok()?;
        let name = receipt.lines().next()?;
        if receipt_for(&entry, name).ok()? != receipt {
            return None;
        }
        // The receipt's time is that of the last use.
        let _ =
            File::options().write(true).open(entry.join(RECEIPT)).and_then(|file| file.set_modified(SystemTime::now()));
        Some(Artifact { path: entry.join(name), scratch: None })
    }

    /// A folder to build in: beside the entries if possible, so that it can become one.
    pub fn scratch(&self) -> io::Result<TempDir> {
        let beside = self.folder().map(|folder| folder.join("scratch")).filter(|folder| create_private(folder).is_ok());
        let mut builder = tempfile::Builder::new();
        #[cfg(unix)]
        builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o700));
        builder.prefix("craft2rs-");
        beside.and_then(|folder| builder.tempdir_in(folder).ok()).map_or_else(|| builder.tempdir(), Ok)
    }

    /// Makes `scratch` the entry for `key`, with `name` as its file. If that fails, the file stays where it is.
    pub fn put(&self, key: &Key, mut scratch: TempDir, name: &str) -> Artifact {
        match self.entry(key).filter(|entry| self.publish(key, scratch.path(), entry, name).is_ok()) {
            Some(entry) => {
                scratch.disable_cleanup(true);
                self.make_room(&entry);
                Artifact { path: entry.join(name), scratch: None }
            }
            None => Artifact { path: scratch.path().join(name), scratch: Some(scratch) },
        }
    }

    fn publish(&self, key: &Key, scratch: &Path, entry: &Path, name: &str) -> io::Result<()> {
        for leftover in fs::read_dir(scratch)?.flatten().filter(|file| file.file_name() != name) {
            remove(&leftover.path());
        }
        fs::write(scratch.join(RECEIPT), receipt_for(scratch, name)?)?;
        let shard = entry.parent().unwrap_or(entry);
        if !shard.is_dir() {
            let _ = fs::remove_file(shard);
            create_private(shard)?;
        }
        // A sound entry is that of a run that won the race, and may be in use.
        if entry.exists() && self.get(key).is_none() {
            remove(entry);
        }
        fs::rename(scratch, entry)
    }

    pub fn forget(&self, key: &Key) {
        self.entry(key).into_iter().for_each(|entry| remove(&entry));
    }

    /// Evicts the least recently used of the entries beside `newest`, and clears up after killed runs.
    fn make_room(&self, newest: &Path) {
        let modified = |path: &Path| fs::metadata(path).and_then(|metadata| metadata.modified()).ok();
        let mut entries = children(newest.parent().unwrap_or(newest));
        entries.sort_by_cached_key(|entry| std::cmp::Reverse((entry == newest, modified(&entry.join(RECEIPT)))));
        let mut bytes = 0;
        for (count, entry) in (1..).zip(entries) {
            bytes +=
                children(&entry).iter().filter_map(|file| fs::metadata(file).ok()).map(|file| file.len()).sum::<u64>();
            if count > 1 && (count > MAX_ENTRIES / SHARDS || bytes > MAX_BYTES / SHARDS) {
                remove(&entry);
            }
        }
        let is_abandoned =
            |path: &PathBuf| modified(path).and_then(|time| time.elapsed().ok()).is_some_and(|age| age > ABANDONED);
        let scratches = self.folder().map(|folder| children(&folder.join("scratch"))).unwrap_or_default();
        scratches.into_iter().filter(is_abandoned).for_each(|path| remove(&path));
    }
}

fn receipt_for(folder: &Path, name: &str) -> io::Result<String> {
    Ok(format!("{name}\n{}\n", blake3::hash(&fs::read(folder.join(name))?)))
}

fn children(folder: &Path) -> Vec<PathBuf> {
    fs::read_dir(folder).into_iter().flatten().flatten().map(|child| child.path()).collect()
}

/// Another run may be removing it too, so failure means nothing.
fn remove(path: &Path) {
    let _ = fs::remove_dir_all(path).or_else(|_| fs::remove_file(path));
}

fn create_private(folder: &Path) -> io::Result<()> {
    let mut builder = DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder.recursive(true).create(folder)
}

/// We run what is in the cache, so no one else may be able to put anything there.
#[cfg(unix)]
fn is_private(folder: &Path) -> bool {
    use std::os::unix::fs::MetadataExt;
    fs::metadata(folder).is_ok_and(|it| it.uid() == rustix::process::geteuid().as_raw() && it.mode() & 0o022 == 0)
}

/// A user's cache folder is private to begin with.
#[cfg(not(unix))]
fn is_private(_: &Path) -> bool {
    true
}

#[cfg(test)]
mod tests {
    use super::*;

    fn store(cache: &Cache, key: &Key, bytes: usize) -> Artifact {
        let scratch = cache.scratch().unwrap();
        fs::write(scratch.path().join("file"), vec![7; bytes]).unwrap();
        cache.put(key, scratch, "file")
    }

    fn keys_of_one_shard() -> impl Iterator<Item = Key> {
        (0..).map(|number| Key::of(&[&number.to_string()])).filter(|key| key.0.to_hex().starts_with('0'))
    }

    #[test]
    fn the_number_of_entries_is_bounded_and_use_keeps_one() {
        let base = tempfile::tempdir().unwrap();
        let cache = Cache::within(base.path());
        let keys: Vec<Key> = keys_of_one_shard().take(50).collect();
        for key in &keys {
            store(&cache, key, 1);
            assert!(cache.get(&keys[0]).is_some());
        }
        assert_eq!(keys.iter().filter(|key| cache.get(key).is_some()).count() as u64, MAX_ENTRIES / SHARDS);
    }

    #[test]
    fn the_size_is_bounded() {
        let base = tempfile::tempdir().unwrap();
        let cache = Cache::within(base.path());
        let keys: Vec<Key> = keys_of_one_shard().take(2).collect();
        keys.iter().for_each(|key| drop(store(&cache, key, 9 << 20)));
        assert!(cache.get(&keys[0]).is_none() && cache.get(&keys[1]).is_some());
    }

    #[test]
    fn what_a_killed_run_left_is_cleared_once_it_is_old() {
        let base = tempfile::tempdir().unwrap();
        let cache = Cache::within(base.path());
        let (old, recent) = (cache.scratch().unwrap().keep(), cache.scratch().unwrap().keep());
        File::open(&old).unwrap().set_modified(SystemTime::now() - 2 * ABANDONED).unwrap();
        store(&cache, &Key::of(&[]), 1);
        assert!(!old.exists() && recent.exists());
    }
}
