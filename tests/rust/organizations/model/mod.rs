//! Two firms, their owners and admins, a shared accountant and an outsider take random turns over
//! HTTP, and keep every link and token that they see.
//!
//! `rules` says what each act must do, apart from the product's code. `table` plays it, and
//! `referee` asserts after every move:
//!
//! 1. Nobody reads or changes a firm beyond their role there.
//! 2. A firm gains no power over a personal account.
//! 3. Nothing of a removed member works, even after they have come back.
//! 4. Every firm has an owner. Two acts at once end as they would in one order or the other.
//!
//! `ANTEROOM_TEST_SEEDS=0..500 cargo test no_firm_reaches` plays other seeds. A failure is shrunk.

mod moves;
mod referee;
mod rules;
mod table;

use crate::support::play_games;

#[test]
fn no_firm_reaches_into_another_or_into_an_account() {
    play_games(0..16, moves::games, table::world, referee::play);
}
