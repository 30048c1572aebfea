//! Starts Xvfb and the program, presses keys with xdotool, and reads what is on screen.

use std::{
    io::{BufRead, BufReader},
    path::Path,
    process::{Child, Command, Stdio},
    sync::{Mutex, MutexGuard, PoisonError},
    time::{Duration, Instant},
};

use serde::Deserialize;
use x11rb::{
    connection::Connection,
    protocol::xproto::{ConnectionExt, ImageFormat},
};

use crate::program::program;

/// Only a broken test waits this long.
const PATIENCE: Duration = Duration::from_secs(45);

/// A process that ends with the test.
pub struct Owned(pub Child);

impl Drop for Owned {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

/// An X server and a home folder.
pub struct Desktop {
    _server: Owned,
    pub display: String,
    size: (u16, u16),
    home: tempfile::TempDir,
    /// Software rendering takes every core, so windows take turns.
    _turn: MutexGuard<'static, ()>,
}

impl Desktop {
    pub fn new() -> Self {
        Self::of_size(1280, 720)
    }

    pub fn of_size(width: u16, height: u16) -> Self {
        Self::with_screen(width, height, 24)
    }

    /// The depth is in bits a pixel.
    pub fn with_screen(width: u16, height: u16, depth: u8) -> Self {
        static TURN: Mutex<()> = Mutex::new(());
        let turn = TURN.lock().unwrap_or_else(PoisonError::into_inner);
        let mut server = Command::new("Xvfb");
        server.args(["-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0"]);
        server
            .arg(format!("{width}x{height}x{depth}"))
            .stdout(Stdio::piped())
            .stderr(Stdio::null());
        let mut server = Owned(server.spawn().expect("Xvfb is installed"));
        let mut number = String::new();
        BufReader::new(server.0.stdout.take().unwrap()).read_line(&mut number).unwrap();
        let (display, home) = (format!(":{}", number.trim()), tempfile::tempdir().unwrap());
        Self { _server: server, display, size: (width, height), home, _turn: turn }
    }

    pub fn home(&self) -> &Path {
        self.home.path()
    }

    pub fn program(&self) -> Command {
        let mut command = program();
        command
            .current_dir(self.home())
            .env("DISPLAY", &self.display)
            .env("XDG_RUNTIME_DIR", self.home());
        // The sound goes to this desktop's own server, if it has one, and never to the user's.
        command.env_remove("PULSE_SERVER").env_remove("PULSE_RUNTIME_PATH");
        command.env("XDG_CONFIG_HOME", self.home().join("config"));
        command.env("XDG_DATA_HOME", self.home().join("data"));
        command
    }

    /// Opens the window with a command line, split at spaces, and waits until it takes keys.
    pub fn open(&self, line: &str) -> Window<'_> {
        self.open_with(line, &[])
    }

    pub fn open_with(&self, line: &str, variables: &[(&str, &str)]) -> Window<'_> {
        let probe = self.home().join("probe.json");
        let _ = std::fs::remove_file(&probe);
        let mut command = self.program();
        command.args(line.split_whitespace()).env("PATH_DISCOVERY_PROBE", probe);
        command.envs(variables.iter().copied());
        if !line.is_empty() {
            command.arg(format!("--window-size={}x{}", self.size.0, self.size.1));
        }
        let mut window = Window { desktop: self, process: Owned(command.spawn().unwrap()) };
        window.wait("the first frames", |state| state.frame > 5);
        window.xdotool("search --sync --class path-discovery windowmove 0 0 windowfocus --sync");
        window
    }

    /// Runs a program on this X server, and returns what it printed.
    pub fn tool(&self, program: &str, line: &str) -> String {
        let output =
            Command::new(program).env("DISPLAY", &self.display).args(line.split(' ')).output();
        let output = output.expect(program);
        assert!(output.status.success(), "{program} {line}: {output:?}");
        String::from_utf8_lossy(&output.stdout).trim().to_owned()
    }

    pub fn write(&self, file: &str, text: &str) {
        std::fs::write(self.home().join(file), text).unwrap();
    }

    pub fn read(&self, file: &str) -> String {
        std::fs::read_to_string(self.home().join(file)).unwrap()
    }

    pub fn picture(&self) -> Picture {
        let (connection, screen) = x11rb::connect(Some(&self.display)).unwrap();
        let (root, (width, height)) = (connection.setup().roots[screen].root, self.size);
        let image = connection.get_image(ImageFormat::Z_PIXMAP, root, 0, 0, width, height, !0);
        let data = image.unwrap().reply().unwrap().data;
        Picture {
            width: width.into(),
            pixels: data.chunks(4).map(|p| [p[2], p[1], p[0]]).collect(),
        }
    }
}

pub struct Picture {
    pub width: usize,
    pub pixels: Vec<[u8; 3]>,
}

impl Picture {
    /// The pixels in `[left, top, right, bottom]` whose colour is close to `0xRRGGBB`.
    pub fn count(&self, area: [f32; 4], colour: u32) -> usize {
        let [left, top, right, bottom] = area.map(|edge| edge as usize);
        let wanted = &colour.to_be_bytes()[1..];
        let is_close =
            |pixel: &&[u8; 3]| pixel.iter().zip(wanted).all(|(a, b)| a.abs_diff(*b) < 20);
        let rows = self.pixels.chunks(self.width).take(bottom).skip(top);
        rows.flat_map(|row| &row[left..right]).filter(is_close).count()
    }
}

#[derive(Debug, Deserialize)]
pub struct Text {
    #[serde(rename = "text")]
    pub words: String,
    #[serde(rename = "box")]
    pub area: [f32; 4],
    pub clipped: bool,
}

impl Text {
    pub fn middle(&self) -> (f32, f32) {
        (self.area[0].midpoint(self.area[2]), self.area[1].midpoint(self.area[3]))
    }
}

/// What the window's probe reports.
#[derive(Debug, Deserialize)]
pub struct State {
    pub frame: u32,
    pub entities: usize,
    pub assets: usize,
    pub is_idle: bool,

    /// Some input has arrived that has not been handed out yet.
    pub has_input: bool,
    /// The agents of the tabs that are not open.
    pub parked: usize,
    pub jobs_started: usize,
    /// The steps that each running job has done.
    pub jobs: Vec<u64>,
    pub view: [f32; 4],
    pub clip_from_world: [f32; 16],
    pub moves: Option<usize>,
    pub mapped: Option<usize>,
    pub at_rest: Option<bool>,
    pub texts: Vec<Text>,
}

impl State {
    /// The frontmost text that is exactly `words`, or else that holds them.
    pub fn find(&self, words: &str) -> Option<&Text> {
        let exact = self.texts.iter().rfind(|text| text.words.trim() == words);
        exact.or_else(|| self.texts.iter().rfind(|text| text.words.contains(words)))
    }

    pub fn shows(&self, words: &str) -> bool {
        self.find(words).is_some()
    }

    pub fn rests_at(&self, moves: usize) -> bool {
        self.moves == Some(moves) && self.at_rest == Some(true)
    }

    /// Where a point of the floor, given in cells, is on screen.
    pub fn pixel_of(&self, x: f32, y: f32) -> (f32, f32) {
        let matrix = &self.clip_from_world;
        let clip =
            |row: usize| matrix[row] * 2.0 * x + matrix[8 + row] * 2.0 * y + matrix[12 + row];
        let [left, top, right, bottom] = self.view;
        let (across, down) = (0.5 + clip(0) / clip(3) / 2.0, 0.5 - clip(1) / clip(3) / 2.0);
        (left + across * (right - left), top + down * (bottom - top))
    }
}

pub struct Window<'desktop> {
    desktop: &'desktop Desktop,
    process: Owned,
}

impl Window<'_> {
    #[track_caller]
    pub fn wait(&mut self, what: &str, mut holds: impl FnMut(&State) -> bool) -> State {
        let (start, mut last) = (Instant::now(), None);
        while start.elapsed() < PATIENCE {
            assert_eq!(self.process.0.try_wait().unwrap(), None, "it ended before {what}");
            if let Ok(text) = std::fs::read_to_string(self.desktop.home().join("probe.json")) {
                let state: State = serde_json::from_str(&text).unwrap();
                if holds(&state) {
                    return state;
                }
                last = Some(state);
            }
            std::thread::sleep(Duration::from_millis(25));
        }
        let texts =
            last.map(|state| state.texts.into_iter().map(|text| text.words).collect::<Vec<_>>());
        panic!("gave up waiting for {what}. On screen: {texts:?}");
    }

    #[track_caller]
    pub fn wait_for(&mut self, words: &str) -> State {
        self.wait(words, |state| state.shows(words))
    }

    pub fn id(&self) -> u32 {
        self.process.0.id()
    }

    pub fn wait_for_exit(&mut self) -> std::process::ExitStatus {
        let start = Instant::now();
        loop {
            if let Some(status) = self.process.0.try_wait().unwrap() {
                return status;
            }
            assert!(start.elapsed() < PATIENCE, "the window did not close");
            std::thread::sleep(Duration::from_millis(25));
        }
    }

    /// Lets the window take in what was sent and draw the result.
    pub fn settle(&mut self) -> State {
        let sent = self.wait("a frame", |_| true).frame;
        let taken = self
            .wait("the input to be taken", |state| state.frame >= sent + 2 && !state.has_input)
            .frame;
        self.wait("more frames", |state| state.frame >= taken + 2)
    }

    pub fn wait_for_camera(&mut self) -> State {
        loop {
            let (before, after) = (self.settle(), self.settle());
            let (was, is) = (before.pixel_of(0.0, 0.0), after.pixel_of(0.0, 0.0));
            if (was.0 - is.0).hypot(was.1 - is.1) < 0.5 {
                return after;
            }
        }
    }

    #[track_caller]
    pub fn wait_for_picture(&mut self, what: &str, holds: impl Fn(&State, &Picture) -> bool) {
        let desktop = self.desktop;
        self.wait(what, |state| holds(state, &desktop.picture()));
    }

    pub fn xdotool(&self, line: &str) {
        self.desktop.tool("xdotool", line);
    }

    /// Sends input while the program is stopped, so that all of it arrives in one slow frame.
    pub fn send_in_one_frame(&mut self, line: &str) -> State {
        self.desktop.tool("sh", &format!("-c kill\t-STOP\t{}", self.id()));
        self.xdotool(line);
        self.desktop.tool("sh", &format!("-c kill\t-CONT\t{}", self.id()));
        self.settle()
    }

    pub fn title(&self) -> String {
        self.desktop.tool("xdotool", "search --class path-discovery getwindowname")
    }

    /// The threads that the game has started for its background work.
    pub fn job_threads(&self) -> usize {
        let threads = std::fs::read_dir(format!("/proc/{}/task", self.id())).unwrap().flatten();
        let names =
            threads.filter_map(|thread| std::fs::read_to_string(thread.path().join("comm")).ok());
        names.filter(|name| name.trim() == "job").count()
    }

    /// Waits until exactly this many jobs are running, and no more threads than that.
    #[track_caller]
    pub fn wait_for_jobs(&mut self, count: usize) -> State {
        let start = Instant::now();
        while self.job_threads() > count {
            assert!(start.elapsed() < PATIENCE, "a job's thread goes on");
            self.settle();
        }
        self.wait("the number of jobs", |state| state.jobs.len() == count)
    }

    pub fn press(&mut self, keys: &str) -> State {
        self.xdotool(&format!("key {keys}"));
        self.settle()
    }

    pub fn point_at(&mut self, (x, y): (f32, f32)) -> State {
        self.xdotool(&format!("mousemove {x:.0} {y:.0}"));
        self.settle()
    }

    pub fn click_at(&mut self, pixel: (f32, f32)) -> State {
        self.point_at(pixel);
        self.xdotool("click 1");
        self.settle()
    }

    #[track_caller]
    pub fn click(&mut self, words: &str) -> State {
        self.wait_for(words);
        let middle = self.settle().find(words).unwrap().middle();
        self.click_at(middle)
    }

    pub fn drag(&mut self, from: (f32, f32), to: (f32, f32)) -> State {
        self.point_at(from);
        self.xdotool("mousedown 1");
        self.settle();
        self.point_at(to);
        self.xdotool("mouseup 1");
        self.settle()
    }
}
