//! Received bytes as text that is safe to show, whatever they are.

/// Runs of characters, each with whether it is what `expected` has in that place.
pub fn spell(expected: &[u8], received: &[u8]) -> Vec<(String, bool)> {
    let (mut runs, mut place) = (Vec::<(String, bool)>::new(), 0);
    let mut push = |character: char, is_right: bool| match runs.last_mut() {
        Some((run, kind)) if *kind == is_right => run.push(character),
        _ => runs.push((character.into(), is_right)),
    };
    for chunk in received.utf8_chunks() {
        for character in chunk.valid().chars() {
            let bytes = place..place + character.len_utf8();
            let is_right = expected.get(bytes.clone()) == Some(&received[bytes.clone()]);
            push(if is_right { character } else { visible(character) }, is_right);
            place = bytes.end;
        }
        chunk.invalid().iter().for_each(|&byte| push(visible(byte.into()), false));
        place += chunk.invalid().len();
    }
    runs
}

/// Noise may hold characters that are unseen, or that would break or turn round the line.
fn visible(character: char) -> char {
    let is_plain = matches!(character, ' '..='~' | '¡'..='¬' | '®'..='ÿ' | '🌀'..='🫶');
    if is_plain || character.is_alphanumeric() { character } else { '▒' }
}

/// How many of a text's characters did not arrive in their places.
pub fn wrong_characters(sent: &str, received: &[u8]) -> usize {
    let is_wrong = |&(place, character): &(usize, char)| {
        let bytes = place..place + character.len_utf8();
        received.get(bytes.clone()).is_some_and(|got| *got != sent.as_bytes()[bytes])
    };
    sent.char_indices().filter(is_wrong).count()
}
