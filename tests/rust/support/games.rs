//! Playing a model test's seeded games, and shrinking the first that fails.

use std::{
    cell::Cell,
    fmt::Debug,
    ops::Range,
    sync::{Mutex, OnceLock},
};

use proptest::{
    strategy::Strategy,
    test_runner::{Config, RngSeed, TestCaseError, TestRunner},
};

/// Each has a server of its own, and waits on its sockets much of the time.
const TABLES: usize = 4;

/// The rule that was broken, if any.
pub type Ruling = Result<(), String>;

fn seeds(usual: Range<u64>) -> Range<u64> {
    let Ok(range) = std::env::var("ANTEROOM_TEST_SEEDS") else { return usual };
    let (first, end) = range.split_once("..").expect("a range like 0..5000");
    first.parse().unwrap()..end.parse().unwrap()
}

/// Shrinks the game if it fails and is the first to. One shrinking takes the whole processor.
fn play_one<Move: Debug>(
    seed: u64,
    first_to_fail: &OnceLock<u64>,
    games: impl Strategy<Value = Vec<Move>>,
    game: impl Fn(&[Move]) -> Ruling,
) -> Ruling {
    let config = Config {
        cases: 1,
        rng_seed: RngSeed::Fixed(seed),
        max_shrink_iters: 300,
        failure_persistence: None,
        ..Config::default()
    };
    let (is_shrinking, is_first) =
        (Cell::new(false), || *first_to_fail.get_or_init(|| seed) == seed);
    let outcome = TestRunner::new(config).run(&games, |moves| {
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

pub fn play_games<Move: Debug, Games: Strategy<Value = Vec<Move>>, Table>(
    usual_seeds: Range<u64>,
    games: fn() -> Games,
    set_table: impl AsyncFn() -> Table + Sync,
    play: impl AsyncFn(&Table, &[Move]) -> Ruling + Sync,
) {
    let seeds = seeds(usual_seeds);
    assert!(!seeds.is_empty());
    let (seeds, first_to_fail) = (Mutex::new(seeds), OnceLock::new());
    let next_seed = || seeds.lock().unwrap().next().filter(|_| first_to_fail.get().is_none());
    let sit_down = || {
        let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build().unwrap();
        let _entered = runtime.enter();
        let table = runtime.block_on(set_table());
        let game = |moves: &[Move]| runtime.block_on(play(&table, moves));
        while let Some(seed) = next_seed() {
            play_one(seed, &first_to_fail, games(), game)
                .unwrap_or_else(|broken| panic!("{broken}"));
        }
    };
    std::thread::scope(|scope| (0..TABLES).for_each(|_| drop(scope.spawn(sit_down))));
}
