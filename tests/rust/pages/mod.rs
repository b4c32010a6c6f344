//! What holds for the hosted pages as a whole: their language, their brand, Back and reload.

mod brand;
mod languages;
mod reloading;
mod rewording;
