//! Random keys, clicks, drags, resizes and mode switches.
//!
//! `MONKEY_ACTIONS` and `MONKEY_SEED` make a longer run, or another.

use rand_pcg::{Pcg32, rand_core::Rng};

use super::desktop::{Desktop, State, Window};

const KEYS: &str = "space Left Right Up Down Home End Escape Escape Return Delete F1 F5 F6 1 2 3 4 \
    w a s d e f g h k l n o p r t u v c shift+w ctrl+z ctrl+y ctrl+n";
const SIZES: [(u32, u32); 6] =
    [(1280, 720), (900, 700), (640, 480), (480, 720), (1280, 480), (60, 40)];
const MODES: [&str; 4] = ["Watch", "Play", "Edit", "Lab"];
/// Between two looks at the window. Few, so that a file dialog is seen and closed in time.
const BURST: usize = 4;

fn setting(name: &str, usual: u64) -> u64 {
    std::env::var(name).map_or(usual, |text| text.parse().expect(name))
}

struct Monkey(Pcg32);

impl Monkey {
    fn below(&mut self, count: usize) -> usize {
        self.0.next_u32() as usize % count.max(1)
    }

    fn click(&mut self, state: &State, (x, y): (f32, f32)) -> String {
        let quits = state.find("Quit").is_some_and(|quit| (quit.middle().1 - y).abs() < 24.0);
        let button = if quits { 3 } else { [1, 1, 1, 1, 1, 1, 2, 3, 4, 5][self.below(10)] };
        format!("mousemove {:.0} {:.0} click {button}", x.max(0.0), y.max(0.0))
    }

    fn action(&mut self, state: &State) -> String {
        let keys: Vec<&str> = KEYS.split_whitespace().collect();
        let (x, y) = (self.below(1280), self.below(720));
        let word = state.texts.get(self.below(state.texts.len()));
        match (self.below(100), word) {
            (..30, _) => format!("key {}", keys[self.below(keys.len())]),
            (30..66, Some(word)) => self.click(state, word.middle()),
            (66..82, _) if !state.shows("Quit") => {
                format!("mousemove {x} {y} mouse{} 1", ["down", "up"][self.below(2)])
            }
            (82..85, _) => {
                let tab = state.texts.iter().find(|text| text.words == MODES[x % MODES.len()]);
                self.click(state, tab.map_or((0.0, 0.0), super::desktop::Text::middle))
            }
            (85..87, _) => resize(SIZES[self.below(SIZES.len())]),
            (87..90, _) => resize(SIZES[0]),
            _ => self.click(state, (x as f32, y as f32)),
        }
    }

    fn play(&mut self, window: &mut Window, actions: u64) {
        let mut state = window.settle();
        for _ in 0..actions as usize / BURST {
            // It must neither save outside its own folder nor close the window.
            let is_risky = ["Save as", "Open a level"]
                .iter()
                .any(|title| state.texts.iter().any(|text| text.words == *title));
            let burst = (0..BURST).map(|_| self.action(&state));
            for action in burst.collect::<Vec<_>>() {
                let may_quit = action.contains("Escape");
                window.xdotool(if is_risky { "key Escape" } else { &action });
                if is_risky || may_quit {
                    break;
                }
            }
            let frame = window.wait("a frame", |_| true).frame;
            state =
                window.wait("more frames", |state| state.frame >= frame + 2 && !state.has_input);
        }
    }
}

fn resize((width, height): (u32, u32)) -> String {
    format!("search --class path-discovery windowsize {width} {height}")
}

/// Entities, assets and resident KiB, on the lab's first lesson.
fn census(window: &mut Window) -> (usize, usize, usize) {
    window.xdotool("mouseup 1");
    window.xdotool(&resize(SIZES[0]));
    for _ in 0..2 {
        while !window.press("Escape").shows("Quit") {}
        window.press("Escape");
        let tab = window.settle().texts.iter().find(|text| text.words == "Lab").unwrap().middle();
        if window.click_at(tab).shows("See the whole map?") {
            window.click("Show this level");
        }
    }
    window.click_at((40.0, 68.0));
    window.point_at((120.0, 500.0));
    window.xdotool("click --repeat 12 --delay 5 4");
    if window.click("Around a wall").shows("Save your work?") {
        window.click("Discard");
    }
    window.press("Home");
    window.wait_for("Only the start is known");
    let state = window.wait_for_camera();
    assert!(state.parked <= 6, "Watch keeps at most four agents, and Play two");
    let status = std::fs::read_to_string(format!("/proc/{}/status", window.id())).unwrap();
    let resident = status.split_whitespace().skip_while(|word| *word != "VmRSS:").nth(1);
    (state.entities, state.assets, resident.unwrap().parse().unwrap())
}

#[test]
#[ignore = "needs Xvfb"]
fn random_input_neither_ends_the_window_nor_makes_it_grow() {
    let (actions, desktop) = (setting("MONKEY_ACTIONS", 600), Desktop::new());
    let mut monkey = Monkey(Pcg32::new(setting("MONKEY_SEED", 1), 0));
    let mut window = desktop.open("lab");
    // Every mode has then made what it keeps for good.
    for mode in MODES {
        window.click(mode);
    }
    let counts = [0; 3].map(|_| {
        monkey.play(&mut window, actions / 3);
        census(&mut window)
    });
    println!("entities, assets and KiB after each third: {counts:?}");
    let [first, _, last] = counts;
    assert!(last.0 <= first.0 && last.1 <= first.1, "{counts:?}");
    // Shaders are compiled as they are first needed, and the driver keeps them.
    assert!(last.2 < first.2 * 3 / 2, "{counts:?}");
}
