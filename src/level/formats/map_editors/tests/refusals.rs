//! A map that is broken, of another kind or past a limit is refused cheaply, with the true cause.

use super::writers::base64;
use crate::level::formats::testing::refusal;

fn map(attributes: &str, content: &str) -> String {
    format!("<map {attributes} tilewidth='8' tileheight='8'>\n{content}\n</map>")
}

fn small(content: &str) -> String {
    map("width='2' height='2'", content)
}

fn layer(attributes: &str, data: &str) -> String {
    format!("<layer name='Walls'><data {attributes}>{data}</data></layer>")
}

fn project(layers: &str) -> String {
    format!(r#"{{"jsonVersion": "1.5.3", "levels": [{{"layerInstances": [{layers}]}}]}}"#)
}

#[test]
fn what_is_no_orthogonal_map_is_named() {
    for orientation in ["isometric", "staggered", "hexagonal"] {
        refusal(map(&format!("orientation='{orientation}'"), ""), &format!("map is {orientation}"));
    }
    refusal(r#"{"tilewidth": 8, "orientation": "isometric", "layers": []}"#, "map is isometric");
    refusal("<?xml version='1.0'?>\n<tileset/>", "this is a Tiled tileset");
    refusal(r#"{"tilewidth": 8, "type": "tileset"}"#, "it has no `layers`");
    refusal("<?xml version='1.0'?>\n<project/>", "XML that holds `<project>`");
    refusal(small(""), "there is no tile layer");
    refusal(project(""), "there is no `IntGrid` layer");
}

#[test]
fn damage_is_pointed_at() {
    let csv = |data| small(&layer("encoding='csv'", data));
    assert_eq!(refusal(csv("0,1,\n1,x"), "a whole number").location(), "maze:3:3");
    refusal(csv("0,1,1"), "2x2 cells, but its data holds only 3");
    refusal(csv("1,1,1,1"), "`Walls` has no open cell");
    refusal(&csv("0,1,1,1")[..90], "cut short");
    refusal(small("<group></layer>"), "expected `</group>`");
    refusal(small(&layer("encoding='base64'", "!")), "base64 data is damaged");
    refusal(small(&layer("encoding='base64' compression='zlib'", "AAAA")), "zlib data is damaged");
    refusal(
        small(&layer("encoding='base64' compression='lz4'", "")),
        "compression of a layer: `lz4`",
    );
    refusal(&project("")[..56], "cut short");
    let error = refusal(project("\n{\"__type\": \"IntGrid\",\n\"__cWid\": true}"), "invalid type");
    assert_eq!(error.place.unwrap().line, 3);
}

#[test]
fn data_is_unpacked_no_further_than_its_layer_holds() {
    for compression in ["gzip", "zlib"] {
        let attributes = format!("encoding='base64' compression='{compression}'");
        let file = small(&layer(&attributes, &base64(&vec![0; 4 << 20], compression)));
        let memory = allocation_counter::measure(|| drop(refusal(file, "its data holds more")));
        assert!(memory.bytes_max < 1 << 20);
    }
    // A frame with a window of 64 MiB, and blocks that each repeat a byte 128 Ki times.
    let bomb = [&b"\x28\xb5\x2f\xfd\0\x80"[..], &b"\x02\0\x10\0".repeat(8192)].concat();
    refusal(
        small(&layer("encoding='base64' compression='zstd'", &base64(&bomb, ""))),
        "its data holds more",
    );
}

#[test]
fn stated_sizes_are_checked_before_anything_is_unpacked() {
    let limit = "past the limit of 2048";
    refusal(map("width='2049' height='1'", ""), limit);
    refusal(small("<layer width='9000000000' height='9000000000'/>"), limit);
    refusal(
        project(r#"{"__identifier": "A", "__type": "IntGrid", "__cWid": 99999, "__cHei": 9}"#),
        limit,
    );
    let chunk =
        |x: i32, side: u32| format!("<chunk x='{x}' y='0' width='{side}' height='{side}'/>");
    let infinite = |chunks: String| map("infinite='1'", &layer("encoding='csv'", &chunks));
    refusal(infinite(chunk(i32::MIN, 16) + &chunk(i32::MAX, 16)), limit);
    refusal(infinite(chunk(0, u32::MAX)), limit);
    refusal(infinite(chunk(0, 2048).repeat(100)), "chunks overlap");
    refusal(infinite(chunk(0, 0).repeat(40_000)), "more chunks than the limit");
}

#[test]
fn entities_deep_nesting_and_long_lists_are_refused() {
    refusal(format!("<!DOCTYPE map [<!ENTITY a 'b'>]>{}", small("")), "it declares entities");
    refusal(small(&"<group>".repeat(100_000)), "more nested elements than the limit of 32");
    refusal(project(&"[".repeat(100_000)), "deeper than the limit of 32");
    refusal(small(&"<layer/>".repeat(100_000)), "more layers than the limit of 1024");
    refusal(
        project(&r#"{"__identifier": "", "__type": ""},"#.repeat(2000)).replace(",]", "]"),
        "more layers",
    );
    refusal(map(&"a='' ".repeat(100_000), ""), "more attributes than the limit");
    refusal(
        format!(r#"{{"jsonVersion": "", "levels": [{}{{}}]}}"#, "{},".repeat(20_000)),
        "more levels",
    );
}
