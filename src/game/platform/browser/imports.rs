//! The functions of `web/host.js`, which says what each does.

use wasm_bindgen::prelude::*;

#[wasm_bindgen(raw_module = "./host.js")]
extern "C" {
    #[wasm_bindgen(js_name = hasStorage)]
    pub(super) fn has_storage() -> bool;
    #[wasm_bindgen(catch, js_name = readStored)]
    pub(super) fn read_stored(name: &str) -> Result<Option<String>, js_sys::Error>;
    #[wasm_bindgen(catch, js_name = writeStored)]
    pub(super) fn write_stored(name: &str, text: &str) -> Result<(), js_sys::Error>;
    #[wasm_bindgen(catch, js_name = removeStored)]
    pub(super) fn remove_stored(name: &str) -> Result<(), js_sys::Error>;
    #[wasm_bindgen(js_name = listStored)]
    pub(super) fn list_stored() -> Vec<String>;
    pub(super) fn lock(name: &str) -> bool;
    pub(super) fn unlock(name: &str);

    #[wasm_bindgen(js_name = chooseFile)]
    pub(super) fn choose_file();
    pub(super) fn download(name: &str, bytes: &[u8]);

    #[wasm_bindgen(js_name = playSound)]
    pub(super) fn play_sound(
        id: u32,
        samples: &[f32],
        rate: u32,
        left: f32,
        right: f32,
        delay: f32,
    );

    pub(super) type HostEvent;
    #[wasm_bindgen(method, getter)]
    pub(super) fn kind(this: &HostEvent) -> String;
    #[wasm_bindgen(method, getter)]
    pub(super) fn text(this: &HostEvent) -> String;
    #[wasm_bindgen(method, getter)]
    pub(super) fn bytes(this: &HostEvent) -> Option<Vec<u8>>;
    #[wasm_bindgen(js_name = nextEvent)]
    pub(super) fn next_event() -> Option<HostEvent>;
    #[wasm_bindgen(js_name = onEvent)]
    pub(super) fn on_event(wake: &JsValue, file_limit: f64);

    pub(super) fn address() -> String;
    pub(super) fn fragment() -> String;
    #[wasm_bindgen(js_name = setFragment)]
    pub(super) fn set_fragment(fragment: &str);
    #[wasm_bindgen(js_name = copyLink)]
    pub(super) fn copy_link(link: &str);
    #[wasm_bindgen(js_name = askBeforeLeaving)]
    pub(super) fn ask_before_leaving(asks: bool);
    #[wasm_bindgen(js_name = toggleFullscreen)]
    pub(super) fn toggle_fullscreen();
    #[wasm_bindgen(js_name = openDownloads)]
    pub(super) fn open_downloads();

    #[wasm_bindgen(js_name = hasCommandKey)]
    pub(super) fn has_command_key() -> bool;
    #[wasm_bindgen(js_name = prefersTouch)]
    pub(super) fn prefers_touch() -> bool;
    #[wasm_bindgen(js_name = drawsInSoftware)]
    pub(super) fn draws_in_software() -> bool;
    #[wasm_bindgen(js_name = isFramed)]
    pub(super) fn is_framed() -> bool;
    #[wasm_bindgen(js_name = hasFlag)]
    pub(super) fn has_flag(name: &str) -> bool;
    #[wasm_bindgen(js_name = showGame)]
    pub(super) fn show_game();
    #[wasm_bindgen(js_name = showFault)]
    pub(super) fn show_fault();
    pub(super) fn report(json: &str);
}
