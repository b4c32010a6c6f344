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

use std::{
    cell::Cell,
    ops::Range,
    sync::{Mutex, OnceLock},
};

use proptest::test_runner::{Config, RngSeed, TestCaseError, TestRunner};

use moves::Move;
use referee::Ruling;
use table::Table;

const USUAL_SEEDS: Range<u64> = 0..24;

/// Each has a server of its own, and waits on its sockets much of the time.
const TABLES: usize = 4;

fn seeds() -> Range<u64> {
    let Ok(range) = std::env::var("ANTEROOM_TEST_SEEDS") else { return USUAL_SEEDS };
    let (first, end) = range.split_once("..").expect("a range like 0..5000");
    first.parse().unwrap()..end.parse().unwrap()
}

/// Shrinks the game if it fails and is the first to. One shrinking takes the whole processor.
fn play(seed: u64, first_to_fail: &OnceLock<u64>, game: impl Fn(&[Move]) -> Ruling) -> Ruling {
    let config = Config {
        cases: 1,
        rng_seed: RngSeed::Fixed(seed),
        max_shrink_iters: 300,
        failure_persistence: None,
        ..Config::default()
    };
    let (is_shrinking, is_first) =
        (Cell::new(false), || *first_to_fail.get_or_init(|| seed) == seed);
    let outcome = TestRunner::new(config).run(&moves::games(), |moves| {
        if is_shrinking.replace(true) && !is_first() {
            return Ok(());
        }
        game(&moves).map_err(TestCaseError::fail)
    });
    match outcome {
        Err(shrunk) if is_first() => Err(format!("seed {seed}: {shrunk}")),
        _ => Ok(()),
    }
}

#[test]
fn the_owner_always_wins() {
    assert!(!seeds().is_empty());
    let (seeds, first_to_fail) = (Mutex::new(seeds()), OnceLock::new());
    let next_seed = || seeds.lock().unwrap().next().filter(|_| first_to_fail.get().is_none());
    let sit_down = || {
        let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build().unwrap();
        let _entered = runtime.enter();
        let table = runtime.block_on(Table::set());
        let game = |moves: &[Move]| runtime.block_on(referee::play(&table, moves));
        while let Some(seed) = next_seed() {
            play(seed, &first_to_fail, game).unwrap_or_else(|broken| panic!("{broken}"));
        }
    };
    std::thread::scope(|scope| (0..TABLES).for_each(|_| drop(scope.spawn(sit_down))));
}
