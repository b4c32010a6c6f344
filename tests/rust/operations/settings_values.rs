//! A setting is what was meant, or the start fails with the cause.

use crate::support::*;

#[tokio::test]
async fn a_time_that_may_be_misread_or_is_absurd_is_refused() {
    let mut world = World::unstarted(&[]).await;
    let wrong = [
        ("ACCESS_TOKEN_LIFETIME", "15M", "M may be minutes or months"),
        ("LIMIT_WRONG_PASSWORDS", "5/30M", "M may be minutes or months"),
        ("LIMIT_WRONG_CODES", "5/2y", "expected a count and a time from 1s to 365d"),
        ("CODE_LIFETIME", "60m", "expected a time from 10s to 10m"),
        ("RESET_LINK_LIFETIME", "1month", "expected a time from 5m to 24h"),
        ("HISTORY_RETENTION", "3m", "expected a time from 1d to 3650d, where m is minutes"),
        ("KEY_ROTATION", "6m", "expected a time from 1d"),
        ("SESSION_MAX_LIFETIME", "30", "expected a time with its unit"),
    ];
    wrong.iter().for_each(|(name, value, _)| world.set(name, value));
    let (serve, doctor) = (world.run(&["serve"]).await, world.run(&["doctor"]).await);
    for (name, _, cause) in wrong {
        let line = format!("ANTEROOM_{name}: {cause}");
        serve.fails_with(&line);
        assert!(!doctor.succeeded && doctor.out.contains(&line), "{doctor:?}");
    }

    let world = World::with(&[("ACCESS_TOKEN_LIFETIME", "2H"), ("FACTOR_WAIT", "3m")]).await;
    let access = claims(&world.ada().await.2.access);
    assert_eq!(access["exp"].as_u64().unwrap() - access["iat"].as_u64().unwrap(), 120 * MINUTE);
    assert!(world.doctor().await.contains("a recovery waits less than a day"));
    let rotate = ["client", "rotate-secret", "bank", "--overlap", "5M"];
    world.run(&rotate).await.fails_with("M may be minutes or months");
}
