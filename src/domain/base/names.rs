//! Enums are stored and published by the names that `strum` derives, so a variant is never renamed.

use strum::VariantArray;

/// What to say of a name that is none of `T`'s.
pub fn expected<T: VariantArray + Copy + Into<&'static str>>(_given: &str) -> String {
    let mut names = Vec::from_iter(T::VARIANTS.iter().map(|variant| (*variant).into()));
    let last = names.pop().unwrap_or_default();
    format!("expected {} or {last}", names.join(", "))
}
