//! A display that is there, but on which the window cannot open.

use std::process::Command;

use super::desktop::Desktop;
use crate::program::finish;

fn assert_falls_back(
    desktop: &Desktop,
    cause: &str,
    sabotage: impl Fn(&mut Command) -> &mut Command,
) {
    let bare = finish(sabotage(&mut desktop.program()));
    assert!(bare.status == 0 && bare.out.contains("Goal reached"), "{}", bare.err);
    assert!(bare.err.contains(cause) && bare.err.lines().count() == 1, "{}", bare.err);
    let watch = finish(sabotage(desktop.program().arg("watch")));
    assert!(watch.status == 2 && watch.err.contains("apt install"), "{}", watch.err);
}

#[test]
#[ignore = "needs Xvfb"]
fn without_a_graphics_adapter() {
    assert_falls_back(&Desktop::new(), "graphics adapter", |command| {
        command.env("VK_ICD_FILENAMES", "none.json").env("VK_DRIVER_FILES", "none.json")
    });
}

#[test]
#[ignore = "needs Xvfb"]
fn without_a_window_library() {
    for (library, version) in [("libxkbcommon-x11", 0), ("libXcursor", 1), ("libXi", 6)] {
        // An empty file of the library's name comes first on the search path, and fails to load.
        let desktop = Desktop::new();
        for name in [format!("{library}.so"), format!("{library}.so.{version}")] {
            std::fs::write(desktop.home().join(name), "").unwrap();
        }
        assert_falls_back(&desktop, library, |command| {
            command.env("LD_LIBRARY_PATH", desktop.home())
        });
    }
}
