//! The sound, as it is recorded from a `PulseAudio` server that the game plays to.

use std::{
    io::Read,
    process::{Command, Stdio},
    sync::{Arc, Mutex},
    time::{Duration, Instant},
};

use super::desktop::{Desktop, Owned, Window};

const RATE: usize = 48_000;
/// Two channels of 32-bit floats.
const FRAME_BYTES: usize = 8;

struct Recorder {
    _processes: [Owned; 2],
    bytes: Arc<Mutex<Vec<u8>>>,
}

impl Recorder {
    fn start(desktop: &Desktop) -> Self {
        let tool = |name: &str| {
            let mut command = Command::new(name);
            command.env_clear().env("PATH", std::env::var_os("PATH").unwrap());
            command.env("HOME", desktop.home()).env("XDG_RUNTIME_DIR", desktop.home());
            command.stderr(Stdio::null());
            command
        };
        let mut server = tool("pulseaudio");
        server.args(["-n", "--exit-idle-time=-1", "--disable-shm"]);
        server.args(["-L", "module-null-sink rate=48000 norewinds=1"]);
        server.args(["-L", "module-native-protocol-unix auth-anonymous=1"]);
        let server = Owned(server.spawn().expect("PulseAudio is installed"));
        let began = Instant::now();
        while !desktop.home().join("pulse/native").exists() {
            assert!(began.elapsed() < Duration::from_secs(30), "the sound server did not start");
            std::thread::sleep(Duration::from_millis(20));
        }
        let mut parec = tool("parec");
        parec.args([
            "-d",
            "null.monitor",
            "--format=float32le",
            "--rate=48000",
            "--latency-msec=10",
        ]);
        let mut parec = Owned(parec.stdout(Stdio::piped()).spawn().unwrap());
        let (mut output, bytes) =
            (parec.0.stdout.take().unwrap(), Arc::<Mutex<Vec<u8>>>::default());
        let store = Arc::clone(&bytes);
        std::thread::spawn(move || {
            let mut block = [0; 64 * FRAME_BYTES];
            while output.read_exact(&mut block).is_ok() {
                store.lock().unwrap().extend(block);
            }
        });
        Self { _processes: [parec, server], bytes }
    }

    /// What is heard from these keys until the agent has rested for a second and a half.
    fn listen(&self, window: &mut Window, keys: &str) -> Recording {
        self.bytes.lock().unwrap().clear();
        window.press(keys);
        window.wait("the agent to rest", |state| state.at_rest == Some(true));
        let end = self.bytes.lock().unwrap().len() + 3 * RATE / 2 * FRAME_BYTES;
        window.wait("the recording", |_| self.bytes.lock().unwrap().len() >= end);
        let bytes = self.bytes.lock().unwrap();
        let samples: Vec<f32> =
            bytes.as_chunks().0.iter().map(|&it| f32::from_le_bytes(it)).collect();
        Recording(samples.as_chunks().0.to_vec())
    }
}

struct Recording(Vec<[f32; 2]>);

impl Recording {
    /// The left and the right peak, from `from` to `to` milliseconds after the first sound.
    fn peaks(&self, from: usize, to: usize) -> [f32; 2] {
        let sounding = self.0.iter().skip_while(|frame| frame.iter().all(|it| it.abs() < 1e-4));
        let part = sounding.take(to * RATE / 1000).skip(from * RATE / 1000);
        part.fold([0.0; 2], |most, frame| [0, 1].map(|side| frame[side].abs().max(most[side])))
    }

    fn peak(&self) -> f32 {
        self.peaks(0, 60_000).into_iter().fold(0.0, f32::max)
    }
}

#[test]
#[ignore = "needs Xvfb"]
fn steps_and_guards_are_heard_from_their_places_and_muting_and_skipping_are_silent() {
    let desktop = Desktop::of_size(800, 600);
    let recorder = Recorder::start(&desktop);
    let level =
        r#"(guards: [(patrol: [(5, 3), (5, 0)])], map: ["G###..", ".###..", ".###..", "S###.."])"#;
    desktop.write("own.ron", level);
    let mut window = desktop.open("play own.ron");
    recorder.listen(&mut window, "a");

    // The clips' peaks are 0.4 for a bump and 0.22 for a step, and the usual volume gives 0.64 of that.
    let bump = recorder.listen(&mut window, "w");
    assert!((bump.peak() - 0.4 * 0.64).abs() < 0.01, "{}", bump.peak());
    assert!(
        bump.peaks(400, 1000).iter().all(|&peak| peak == 0.0),
        "it is short, and silence follows"
    );
    recorder.listen(&mut window, "d");
    let step = recorder.listen(&mut window, "w");
    let ([left, right], guard) = (step.peaks(0, 90), step.peaks(100, 250));
    assert!((left - 0.22 * 0.64).abs() < 0.01 && (left - right).abs() < 0.001, "{left} {right}");
    assert!(guard[1] > 0.05 && guard[1] > 4.0 * guard[0], "the guard is on the right: {guard:?}");

    assert!(recorder.listen(&mut window, "m w").peak() == 0.0);
    assert!(recorder.listen(&mut window, "m").peak() > 0.1);
    window.press("F5");
    window.press("Home");
    recorder.listen(&mut window, "Home");
    assert!(recorder.listen(&mut window, "End").peak() == 0.0);
    window.wait_for("Goal reached");
}
