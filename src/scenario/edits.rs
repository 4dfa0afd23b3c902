//! Edits as text, such as `cell:0,7,1`.

use crate::channel::Edit;
use crate::error::quote;
use crate::notation::number::read_count;

pub(super) fn write(edit: &Edit) -> String {
    match edit {
        Edit::Cell { row, column, digit } => format!("cell:{row},{column},{digit}"),
        Edit::Drop { row } => format!("drop:{row}"),
        Edit::Add { elements } => format!("add:{}", elements.join(",")),
        Edit::Inject { seed } => format!("inject:{seed}"),
        Edit::Mix { seed } => format!("mix:{seed}"),
        Edit::RankOne { seed } => format!("rank1:{seed}"),
        Edit::Damage { errors, erasures, seed } => format!("damage:{errors},{erasures},{seed}"),
        Edit::Rival { seed } => format!("rival:{seed}"),
        Edit::Lean { row, seed } => format!("lean:{row},{seed}"),
    }
}

pub(super) fn read(text: &str) -> Result<Edit, String> {
    let unknown = || format!("{} is not an edit such as cell:0,7,1 or damage:3,1,42", quote(text));
    let (name, arguments) = text.split_once(':').ok_or_else(unknown)?;
    let name = name.trim().to_ascii_lowercase();
    // No packet is this wide, and the cut keeps a huge edit from being split up.
    let arguments = arguments.splitn(64, ',');
    if name == "add" {
        return Ok(Edit::Add {
            elements: arguments.map(|element| element.trim().into()).collect(),
        });
    }
    let numbers: Vec<u32> = arguments.map(read_count).collect::<Result<_, _>>()?;
    Ok(match (name.as_str(), &numbers[..]) {
        ("cell", &[row, column, digit]) => Edit::Cell { row, column, digit },
        ("drop", &[row]) => Edit::Drop { row },
        ("inject", &[seed]) => Edit::Inject { seed },
        ("mix", &[seed]) => Edit::Mix { seed },
        ("rank1", &[seed]) => Edit::RankOne { seed },
        ("damage", &[errors, erasures, seed]) => Edit::Damage { errors, erasures, seed },
        ("rival", &[seed]) => Edit::Rival { seed },
        ("lean", &[row, seed]) => Edit::Lean { row, seed },
        _ => return Err(unknown()),
    })
}
