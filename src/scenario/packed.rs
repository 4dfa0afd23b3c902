//! A deck as one word of a link, which has no character for a chat program to change or for the link
//! reader to mend. It holds a line of fields for each slide, parted by tabs. zlib adds a checksum.

use crate::limits::MAX_INPUT_BYTES;
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use percent_encoding::{AsciiSet, CONTROLS, percent_decode_str, utf8_percent_encode};

const ESCAPED: &AsciiSet = &CONTROLS.add(b'%');

/// Each slide is its title, its note, its link and any speaker's notes.
pub fn pack(slides: impl Iterator<Item = [String; 4]>) -> String {
    let line = |fields: [String; 4]| {
        let fields = fields.map(|field| utf8_percent_encode(&field, ESCAPED).to_string());
        fields.join("\t").trim_end_matches('\t').to_string() + "\n"
    };
    let lines: String = slides.map(line).collect();
    URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec_zlib(lines.as_bytes(), 6))
}

/// The lines, unless the word is damaged.
pub fn unpack(word: &str) -> Option<String> {
    let bytes = URL_SAFE_NO_PAD.decode(word.replace(' ', "")).ok()?;
    let bytes = miniz_oxide::inflate::decompress_to_vec_zlib_with_limit(&bytes, MAX_INPUT_BYTES);
    String::from_utf8(bytes.ok()?).ok()
}

pub fn fields(line: &str) -> impl Iterator<Item = String> {
    line.split('\t').map(|field| percent_decode_str(field).decode_utf8_lossy().into_owned())
}
