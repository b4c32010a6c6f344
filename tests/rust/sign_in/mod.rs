//! The ways in, and what each has to pass.

mod admission;
mod browser_habits;
mod enumeration;
mod google;
mod locks;
mod passkeys;
mod passwords;
mod reset;
mod second_factor;
mod sign_up;
mod sign_up_code;
mod step_up;
mod surges;
mod terms;
mod ways_in;
