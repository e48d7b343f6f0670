/// A text file. Its clones are one and the same file.
#[allow(dead_code)]
#[derive(Clone)]
pub struct File(std::rc::Rc<RefCell<FileState>>);

#[allow(dead_code)]
struct FileState {
    path: String,
    mode: char,
    /// While the file is open: how many bytes it had when it was opened.
    opened_with: Option<u64>,
    writer: Option<std::fs::File>,
}

impl Default for File {
    fn default() -> File {
        File::named("", 'L')
    }
}

impl File {
    /// Names a file, and touches nothing.
    pub fn named(path: impl Display, mode: char) -> File {
        let state = FileState { path: path.to_string(), mode, opened_with: None, writer: None };
        File(std::rc::Rc::new(RefCell::new(state)))
    }

    #[track_caller]
    pub fn open_file(&self) {
        let mut state = self.0.borrow_mut();
        let (path, mode) = (&state.path, state.mode);
        let opened = match mode {
            'L' => std::fs::File::open(path),
            'E' => std::fs::File::create(path),
            'A' => open_to_append(path),
            _ => fault(format!(
                "the file \"{path}\" has the mode '{mode}', which is not 'L', 'E' or 'A'"
            )),
        };
        let metadata = opened.and_then(|file| file.metadata());
        let length = metadata.and_then(|it| {
            if it.is_dir() {
                Err(io::ErrorKind::IsADirectory.into())
            } else {
                Ok(it.len())
            }
        });
        state.opened_with = Some(or_fault(length, path));
        state.writer = None;
    }

    pub fn close(&self) {
        let mut state = self.0.borrow_mut();
        (state.opened_with, state.writer) = (None, None);
    }

    /// The whole content. What it held when opened may be from Windows; what was added is not.
    #[track_caller]
    pub fn read_all(&self) -> Text {
        let state = self.0.borrow();
        let opened_with = expect_open(&state);
        let bytes = or_fault(std::fs::read(&state.path), &state.path);
        let (before, added) = bytes.split_at(bytes.len().min(opened_with as usize));
        Text::from(&(decode(before).replace("\r\n", "\n") + &decode(added)))
    }

    #[track_caller]
    pub fn add(&self, text: impl Display) {
        let mut state = self.0.borrow_mut();
        expect_open(&state);
        let mut writer = or_fault(
            state.writer.take().map_or_else(|| open_to_append(&state.path), Ok),
            &state.path,
        );
        or_fault(io::Write::write_all(&mut writer, text.to_string().as_bytes()), &state.path);
        state.writer = Some(writer);
    }

    /// Closes this file, and makes it name `path`.
    pub fn point_at(&self, path: impl Display) {
        self.close();
        self.0.borrow_mut().path = path.to_string();
    }

    /// Closes this file, and gives it the path and the mode of `other`.
    pub fn point_like(&self, other: &File) {
        let (path, mode) = (other.0.borrow().path.clone(), other.0.borrow().mode);
        self.point_at(path);
        self.0.borrow_mut().mode = mode;
    }
}

/// Creates the file if it is missing, and never empties it.
#[track_caller]
pub fn create_file(path: impl Display) {
    let path = path.to_string();
    if !std::path::Path::new(&path).is_file() {
        or_fault(open_to_append(&path), &path);
    }
}

#[track_caller]
pub fn read_path(path: impl Display) -> Text {
    let path = path.to_string();
    Text::from(&decode(&or_fault(std::fs::read(&path), &path)))
}

#[track_caller]
pub fn write_path(path: impl Display, text: impl Display) {
    let path = path.to_string();
    or_fault(std::fs::write(&path, text.to_string()), &path);
}

/// How many characters the file has, or 0 if it is missing.
#[track_caller]
pub fn path_length(path: impl Display) -> i64 {
    match std::fs::metadata(path.to_string()) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => 0,
        _ => read_path(path).length(),
    }
}

fn open_to_append(path: &str) -> io::Result<std::fs::File> {
    std::fs::OpenOptions::new().append(true).create(true).open(path)
}

#[track_caller]
fn expect_open(state: &FileState) -> u64 {
    match state.opened_with {
        Some(bytes) => bytes,
        None => fault(format!("the file \"{}\" is not open", state.path)),
    }
}

#[track_caller]
fn or_fault<T>(outcome: io::Result<T>, path: &str) -> T {
    match outcome.map_err(|error| (error.kind(), error)) {
        Ok(value) => value,
        Err((io::ErrorKind::NotFound, _)) => {
            fault(format!("the file \"{path}\", or its folder, does not exist"))
        }
        Err((io::ErrorKind::PermissionDenied, _)) => {
            fault(format!("there is no permission to use the file \"{path}\""))
        }
        Err((io::ErrorKind::IsADirectory, _)) => {
            fault(format!("\"{path}\" is a folder, not a file"))
        }
        Err((_, reason)) => fault(format!("the file \"{path}\" cannot be used: {reason}")),
    }
}
