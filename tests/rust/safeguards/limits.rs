//! Rate limits and the lock.

use crate::support::*;

const BEHIND_PROXY: (&str, &str) = ("TRUSTED_PROXIES", "127.0.0.1, 10.0.0.0/8");

fn from(world: &World, forwarded_for: &str) -> Browser {
    world.browser().with_header("x-forwarded-for", forwarded_for)
}

async fn ask(browser: &Browser, page: &str, email: &str) -> Reply {
    browser.post(page, &[("email", email)]).await
}

fn count(replies: &[Reply], status: u16) -> usize {
    replies.iter().filter(|reply| reply.status == status).count()
}

#[tokio::test]
async fn an_address_gets_three_mails_an_hour_and_the_page_says_when_it_has() {
    let world = World::with(&[BEHIND_PROXY]).await;
    world.add_user(ADA).await;
    for (page, email) in [("/forgot-password", ADA), ("/signup", BOB)] {
        let replies = join_all(
            (0..8).map(async |n| ask(&from(&world, &format!("203.0.113.{n}")), page, email).await),
        )
        .await;
        assert_eq!((count(&replies, 200), world.settled_mail().await.len()), (8, 3));
        assert_eq!(
            replies.iter().filter(|page| page.text().contains("reached its limit")).count(),
            5
        );
        world.wait(HOUR);
        ask(&world.browser(), page, email).await;
        assert_eq!(world.settled_mail().await.len(), 1);
    }
}

#[tokio::test]
async fn each_form_is_limited_by_ip_with_retry_after() {
    let world = World::with(&[
        BEHIND_PROXY,
        ("LIMIT_SIGNUP_PER_IP", "4/1h"),
        ("LIMIT_SIGNIN_PER_IP", "3/1h"),
    ])
    .await;
    for (page, allowed) in [("/forgot-password", 5), ("/signup", 4), ("/login", 3)] {
        let browser = from(&world, "203.0.113.1");
        browser.open("/login").await;
        let replies = join_all(
            (0..9).map(async |n| ask(&browser, page, &format!("user{n}@example.com")).await),
        )
        .await;
        assert_eq!(count(&replies, 429), 9 - allowed, "{page}");
        let refused =
            replies.iter().find(|reply| reply.status == 429).unwrap().shows(429, "Try again in");
        assert!(
            (HOUR - 2 * MINUTE..=HOUR + 5)
                .contains(&refused.header("retry-after").unwrap().parse().unwrap())
        );
        assert_ne!(ask(&from(&world, "203.0.113.2"), page, ADA).await.status, 429);
        world.wait(HOUR);
        assert_ne!(ask(&browser, page, ADA).await.status, 429);
    }
}

#[tokio::test]
async fn ipv6_counts_by_64_and_only_trusted_proxies_are_believed() {
    let mut world = World::with(&[BEHIND_PROXY, ("LIMIT_RESET_PER_IP", "1/1h")]).await;
    for (forwarded_for, status) in [
        ("2001:db8:0:1::1", 200),
        ("2001:db8:0:1:ffff::2", 429),
        ("2001:db8:0:2::1", 200),
        ("203.0.113.1", 200),
        ("::ffff:203.0.113.1", 429),
        ("198.51.100.9, 203.0.113.1", 429),
        ("198.51.100.9, 203.0.113.1:4711, 10.1.2.3", 429),
    ] {
        assert_eq!(
            ask(&from(&world, forwarded_for), "/forgot-password", ADA).await.status,
            status,
            "{forwarded_for}"
        );
    }
    world.restart_with(&[("TRUSTED_PROXIES", "")]).await;
    assert_eq!(ask(&from(&world, "192.0.2.1"), "/forgot-password", ADA).await.status, 200);
    assert_eq!(ask(&from(&world, "192.0.2.2"), "/forgot-password", ADA).await.status, 429);
}

#[tokio::test]
async fn the_token_endpoint_is_not_limited_by_ip() {
    let world =
        World::with(&[("LIMIT_SIGNIN_PER_IP", "1/1h"), ("LIMIT_STARTS_PER_IP", "1/1h")]).await;
    let (_, _, mut tokens) = world.ada().await;
    for _ in 0..120 {
        tokens = Tokens::of(&world.app.refresh(&tokens.refresh).await);
    }
}

#[tokio::test]
async fn five_wrong_passwords_lock_an_address_for_thirty_minutes_known_or_not() {
    let world = World::new().await;
    world.add_user(ADA).await;
    for (email, afterwards) in [(ADA, 200), (BOB, 400)] {
        for _ in 0..5 {
            world.wait(5 * MINUTE);
            assert_eq!(
                world
                    .browser()
                    .try_password(&email.to_uppercase(), "a wrong password")
                    .await
                    .status,
                400
            );
        }
        world.wait(28 * MINUTE);
        let locked = world.browser().try_password(email, PASSWORD).await;
        assert!(locked.shows(429, "Too many wrong passwords").header("retry-after").is_some());
        world.wait(2 * MINUTE);
        assert_eq!(world.browser().try_password(email, PASSWORD).await.status, afterwards);
    }
}

#[tokio::test]
async fn parallel_guesses_get_no_more_than_five() {
    let world = World::with(&DEFAULT_COST).await;
    world.add_user(ADA).await;
    let replies = join_all(
        (0..30)
            .map(async |n| world.browser().try_password(ADA, &format!("guess number {n}")).await),
    )
    .await;
    assert_eq!((count(&replies, 400), count(&replies, 429)), (5, 25));
}

#[tokio::test]
async fn a_stranger_cannot_lock_the_owner_out() {
    let world = World::new().await;
    let (ada, owner, _) = world.ada().await;
    owner.fill("/logout", "Log out", &[]).await;
    world.add_user(BOB).await;
    let (stranger, _) = world.visit(BOB).await;
    for _ in 0..5 {
        stranger.try_password(ADA, "a wrong password").await;
    }
    owner.try_password(ADA, PASSWORD).await.shows(200, "Your account");
    assert_eq!(world.browser().try_password(ADA, PASSWORD).await.status, 429);

    for _ in 0..5 {
        owner.try_password(ADA, "a wrong password").await;
    }
    assert_eq!(owner.try_password(ADA, PASSWORD).await.status, 429);
    world.order(&format!("POST /users/{ada}/unlock")).await;
    for browser in [owner, world.browser()] {
        browser.try_password(ADA, PASSWORD).await.shows(200, "Your account");
    }
}

#[tokio::test]
async fn a_right_password_starts_the_count_again() {
    let world = World::new().await;
    world.add_user(ADA).await;
    for _ in 0..2 {
        for _ in 0..4 {
            world.browser().try_password(ADA, "a wrong password").await;
        }
        world.visit(ADA).await;
    }
}
