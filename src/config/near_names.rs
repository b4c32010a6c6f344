//! Whether an unknown variable was meant for one of our settings.

pub fn is_near(name: &str, setting: &str) -> bool {
    let name = name.to_uppercase().replace("_DB", "_DATABASE").replace("M_POSTGRES", "M_DATABASE");
    is_misspelt(&name, setting)
        || is_reworded(&name, setting)
        || setting.strip_suffix("_URL") == Some(&name)
}

/// `anteroom_sign_up` or `ANTERROM_SIGNUP`. A longer name may have more slips.
fn is_misspelt(name: &str, setting: &str) -> bool {
    let letters = |text: &str| text.replace(|c: char| !c.is_ascii_alphanumeric(), "");
    let (name, setting) = (letters(name), letters(setting));
    strsim::osa_distance(&name, &setting) <= setting.len() / 7
}

/// `ANTEROOM_DISABLE_SIGNUP` or `ANTEROOM_ACCESS_TOKEN_TTL`: it has the setting's first word, and
/// another if there is one.
fn is_reworded(name: &str, setting: &str) -> bool {
    let Some(name) = name.strip_prefix("ANTEROOM_") else { return false };
    let has = |word: &&str| name.split('_').any(|own| own == *word);
    let words: Vec<_> = setting.trim_end_matches("_FILE").split('_').skip(1).collect();
    words
        .split_first()
        .is_some_and(|(first, rest)| has(first) && (rest.is_empty() || rest.iter().any(has)))
}
