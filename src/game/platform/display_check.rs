//! Finds out whether a window can open, because Bevy panics when one cannot.

/// Why no window can open, and what the user can do about it.
pub(crate) struct NoDisplay {
    pub reason: String,
    pub remedy: &'static str,
}

fn unavailable(reason: impl Into<String>, remedy: &'static str) -> NoDisplay {
    NoDisplay { reason: reason.into(), remedy }
}

/// Returns whether drawing would be done in software.
pub(crate) fn check() -> Result<bool, NoDisplay> {
    #[cfg(all(unix, not(target_os = "macos")))]
    check_x11()?;
    let instance =
        wgpu::Instance::new(wgpu::InstanceDescriptor::new_without_display_handle_from_env());
    let adapters = bevy::tasks::block_on(instance.enumerate_adapters(wgpu::Backends::all()));
    if adapters.is_empty() {
        return Err(unavailable(
            "there is no usable graphics adapter",
            "install a graphics driver with Vulkan, Metal or DirectX 12. \
             On Debian or Ubuntu: apt install mesa-vulkan-drivers libvulkan1",
        ));
    }
    Ok(adapters.iter().all(|adapter| adapter.get_info().device_type == wgpu::DeviceType::Cpu))
}

#[cfg(all(unix, not(target_os = "macos")))]
fn check_x11() -> Result<(), NoDisplay> {
    const DESKTOP: &str =
        "run it on a desktop with X11 or XWayland, or install xvfb and use xvfb-run";
    const LIBRARIES: &str = "install the window libraries. \
        On Debian or Ubuntu: apt install libx11-6 libx11-xcb1 libxcursor1 libxi6 libxkbcommon-x11-0";

    if std::env::var_os("DISPLAY").is_none_or(|display| display.is_empty()) {
        return Err(unavailable("there is no display (DISPLAY is not set)", DESKTOP));
    }
    if let Err(error) = x11rb::connect(None) {
        let error = crate::level::printable(&error.to_string());
        return Err(unavailable(format!("the display does not answer ({error})"), DESKTOP));
    }
    let libraries = [
        ("libX11", x11_dl::xlib::Xlib::open().is_ok()),
        ("libX11-xcb", x11_dl::xlib_xcb::Xlib_xcb::open().is_ok()),
        ("libXcursor", x11_dl::xcursor::Xcursor::open().is_ok()),
        ("libXi", x11_dl::xinput2::XInput2::open().is_ok()),
        ("libxkbcommon", xkbcommon_dl::xkbcommon_option().is_some()),
        ("libxkbcommon-x11", xkbcommon_dl::x11::xkbcommon_x11_option().is_some()),
    ];
    match libraries.iter().find(|(_, is_there)| !is_there) {
        Some((name, _)) => Err(unavailable(format!("the library {name} is missing"), LIBRARIES)),
        None => Ok(()),
    }
}
