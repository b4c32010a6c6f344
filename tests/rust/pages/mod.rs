//! What holds for the hosted pages as a whole: their language, their brand, Back and reload.

mod brand;
mod every_form;
mod languages;
mod naming;
mod reloading;
mod rewording;
mod side_paths;
