//! Plays the file manager's part in X11's drag and drop protocol, which xdotool cannot.

use std::path::Path;

use x11rb::{
    connection::Connection,
    protocol::{
        Event,
        xproto::{
            ClientMessageEvent, ConnectionExt, CreateWindowAux, EventMask, PropMode,
            SELECTION_NOTIFY_EVENT, SelectionNotifyEvent, WindowClass,
        },
    },
    wrapper::ConnectionExt as _,
};

use super::desktop::Desktop;

pub fn drop_file(desktop: &Desktop, file: &Path) {
    let (x, screen) = x11rb::connect(Some(&desktop.display)).unwrap();
    let atom = |name: &str| x.intern_atom(false, name.as_bytes()).unwrap().reply().unwrap().atom;
    let target = x.get_input_focus().unwrap().reply().unwrap().focus;
    let (source, root) = (x.generate_id().unwrap(), x.setup().roots[screen].root);
    x.create_window(
        0,
        source,
        root,
        0,
        0,
        1,
        1,
        0,
        WindowClass::INPUT_ONLY,
        0,
        &CreateWindowAux::new(),
    )
    .unwrap();
    x.set_selection_owner(source, atom("XdndSelection"), 0u32).unwrap();
    let send = |name: &str, data: [u32; 5]| {
        let message = ClientMessageEvent::new(32, target, atom(name), data);
        x.send_event(false, target, EventMask::NO_EVENT, message).unwrap().check().unwrap();
    };
    send("XdndEnter", [source, 5 << 24, atom("text/uri-list"), 0, 0]);
    send("XdndPosition", [source, 0, 0x012C_012C, 0, atom("XdndActionCopy")]);

    let mut events = (0..2000).filter_map(|_| {
        std::thread::sleep(std::time::Duration::from_millis(20));
        x.poll_for_event().unwrap()
    });
    let request = events.find_map(|event| {
        if let Event::SelectionRequest(request) = event { Some(request) } else { None }
    });
    let request = request.expect("the window asks what is being dragged");
    let list = format!("file://{}\r\n", file.display());
    x.change_property8(
        PropMode::REPLACE,
        target,
        request.property,
        request.target,
        list.as_bytes(),
    )
    .unwrap();
    let answer = SelectionNotifyEvent {
        response_type: SELECTION_NOTIFY_EVENT,
        sequence: 0,
        time: request.time,
        requestor: target,
        selection: request.selection,
        target: request.target,
        property: request.property,
    };
    x.send_event(false, target, EventMask::NO_EVENT, answer).unwrap();
    send("XdndDrop", [source, 0, 0, 0, 0]);
}
