//! A temporary folder to build in.

use tempfile::{Builder, TempDir};

use super::error::StartError;

const PREFIX: &str = "path-discovery-";

/// It is removed when it is dropped. On Unix it also goes if we are interrupted or killed.
pub(super) fn new() -> Result<TempDir, StartError> {
    #[cfg(unix)]
    if let Some(folder) = swept::root().and_then(|root| tempfile::tempdir_in(root).ok()) {
        return Ok(folder);
    }
    Builder::new().prefix(PREFIX).tempdir().map_err(StartError::NoScratch)
}

#[cfg(unix)]
mod swept {
    use std::{
        fs::Permissions,
        os::unix::{fs::PermissionsExt, process::CommandExt},
        path::{Path, PathBuf},
        process::{Child, Command, Stdio},
        sync::LazyLock,
    };

    /// Its input closes when we end, however we do. A compiler may then still be writing.
    const SWEEPER: &str = r#"
trap '' HUP INT QUIT TERM
read -r _
rm -rf -- "$1" || { sleep 1; rm -rf -- "$1"; }
"#;

    /// The folder that holds all our builds, and that a small script removes after us.
    pub fn root() -> Option<&'static Path> {
        static ROOT: LazyLock<Option<(PathBuf, Child)>> = LazyLock::new(start);
        ROOT.as_ref().map(|(root, _)| root.as_path())
    }

    fn start() -> Option<(PathBuf, Child)> {
        let mut builder = tempfile::Builder::new();
        builder.prefix(super::PREFIX).permissions(Permissions::from_mode(0o700));
        let root = builder.tempdir().ok()?;
        let mut script = Command::new("/bin/sh");
        script.args(["-c", SWEEPER, "path-discovery-sweeper"]).arg(root.path()).process_group(0);
        script.env("PATH", "/usr/bin:/bin:/run/current-system/sw/bin");
        script.stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::null());
        let sweeper = script.spawn().ok()?;
        Some((root.keep(), sweeper))
    }
}
