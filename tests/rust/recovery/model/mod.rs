//! An owner and an intruder take random turns at one account, over HTTP and SMTP.
//!
//! `moves` says what they can do and `deeds` how. `player` answers each page with what its player
//! holds. `operators` and `operations` add the console, imports, outages and restores. `referee`
//! and `endings` know only what the players hold and what the admin API shows, and assert:
//!
//! 1. An intruder who never had full proof gains no way in, no approval and, without a sign-in of
//!    their own, no lasting access. They remove no factor but by a wait that the owner was told of.
//! 2. No intruder opens the console without a factor that the role trusts.
//! 3. After the owner's recovery, `user secure` or a restore, no access that the intruder kept works.
//! 4. An owner who has lost any one thing gets back in with no administrator.
//!
//! The one exception is the mail about the first passkey, whose link removes the passkeys.
//!
//! `ANTEROOM_TEST_SEEDS=0..5000 cargo test owner_always_wins` plays other seeds. A failure is shrunk.

mod deeds;
mod endings;
mod moves;
mod operations;
mod operators;
mod player;
mod referee;
mod table;

use crate::support::play_games;

#[test]
fn the_owner_always_wins() {
    play_games(0..24, moves::games, table::Table::set, referee::play);
}
