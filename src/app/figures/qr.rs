//! A link as a QR code.

use crate::widgets::paragraph;
use crate::widgets::svg::{drawing, path, rectangle};
use qrcodegen::{QrCode, QrCodeEcc};
use yew::prelude::*;

/// A denser code than this cannot be scanned off a projector.
const LONGEST_QR: usize = 900;

pub fn qr_code(link: &str) -> Html {
    let Some(code) = (link.len() <= LONGEST_QR)
        .then(|| QrCode::encode_binary(link.as_bytes(), QrCodeEcc::Low).ok())
        .flatten()
    else {
        return paragraph("note qr", "This link is too long for a QR code.");
    };
    let modules = (0..code.size())
        .flat_map(|y| (0..code.size()).map(move |x| (x, y)))
        .filter(|&(x, y)| code.get_module(x, y));
    let data =
        modules.map(|(x, y)| rectangle(f64::from(x + 4), f64::from(y + 4), 1.0, 1.0)).collect();
    let size = f64::from(code.size() + 8);
    drawing("qr", (size, size), "The link as a QR code".into(), vec![path("", data)])
}
