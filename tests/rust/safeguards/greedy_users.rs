//! What one caller can make us hash, ask for and store.

use crate::support::*;

const BEHIND_PROXY: (&str, &str) = ("TRUSTED_PROXIES", "127.0.0.1");

fn from(world: &World, ip: &str) -> Browser {
    world.browser().with_header("x-forwarded-for", ip)
}

fn count(replies: &[Reply], status: u16) -> usize {
    replies.iter().filter(|reply| reply.status == status).count()
}

/// Sends the form many times at once.
async fn flood(
    browser: &Browser,
    action: &str,
    fields: &[(&str, &str)],
    times: usize,
) -> Vec<Reply> {
    let csrf = browser.open("/forgot-password").await.field("csrf");
    let fields = overlay(&[("csrf", &csrf)], fields);
    join_all((0..times).map(|_| Reply::to(browser.posting(action, &fields)))).await
}

#[tokio::test]
async fn each_link_and_session_gets_a_few_breach_checks_and_hashes_and_no_more() {
    let breached = hex::encode_upper(aws_lc_rs::digest::digest(
        &aws_lc_rs::digest::SHA1_FOR_LEGACY_USE_ONLY,
        NEW_PASSWORD.as_bytes(),
    ));
    let service =
        Stub::start(move |_| Answer::With(200, "", format!("{}:9", &breached[5..]))).await;
    let world =
        World::with(&[("LIMIT_NEW_PASSWORDS", "3/1h"), ("BREACH_CHECK", &service.url)]).await;
    let (_, browser, _) = world.ada().await;
    let (reset, sign_up) = (world.reset_link(ADA).await, world.sign_up_link(BOB).await);
    let token = |link| query_of(link, "token").unwrap();
    for (action, token) in [
        ("/reset-password", token(&reset)),
        ("/verify-email", token(&sign_up)),
        ("/account/password", String::new()),
    ] {
        let asked = service.received().len();
        let fields = [
            ("token", &*token),
            ("name", "Bob"),
            ("password", NEW_PASSWORD),
            ("password_confirmation", NEW_PASSWORD),
        ];
        let replies = flood(&browser, action, &fields, 10).await;
        assert_eq!([count(&replies, 400), count(&replies, 429)], [3, 7], "{action}");
        assert_eq!(service.received().len(), asked + 3, "{action}");
    }
    let owner = world.browser();
    let page = owner.choose_password(&world.reset_link(ADA).await, "yet another long phrase").await;
    page.shows(200, "Sign in faster next time");
}

#[tokio::test]
async fn a_reset_link_that_waits_for_a_code_cannot_be_submitted_without_end() {
    let world = World::new().await;
    let (_, owner, _) = world.ada().await;
    Totp::added_in(&world, &owner).await;
    let token = query_of(&world.reset_link(ADA).await, "token").unwrap();
    let fields =
        [("token", &*token), ("password", NEW_PASSWORD), ("password_confirmation", NEW_PASSWORD)];
    let replies = flood(&world.browser(), "/reset-password", &fields, 30).await;
    assert_eq!([count(&replies, 303), count(&replies, 429)], [20, 10]);
}

#[tokio::test]
async fn a_flood_of_passwords_from_one_site_sheds_nobody_else() {
    let unlimited = ("LIMIT_SIGNIN_PER_IP", "9999/1h");
    let world = World::with(&[
        BEHIND_PROXY,
        unlimited,
        ("HASH_WORKERS", "1"),
        DEFAULT_COST[0],
        DEFAULT_COST[1],
    ])
    .await;
    world.front.ports.lock().unwrap().truncate(1);
    world.add_user(ADA).await;
    let (owner, greedy) = (from(&world, "203.0.113.7"), world.browser());
    let (form, csrf) = (owner.open("/login").await, greedy.open("/login").await.field("csrf"));
    let is_shedding = std::cell::Cell::new(false);
    let flooding = join_all((0..200).map(async |n| {
        let guess =
            [("csrf", &*csrf), ("email", &format!("u{n}@example.com")), ("password", PASSWORD)];
        let ip = format!("2001:db8:1:{:x}::1", n * 256);
        let reply = Reply::to(greedy.posting("/login", &guess).header("x-forwarded-for", ip)).await;
        is_shedding.set(is_shedding.get() || reply.status == 503);
    }));
    let signing_in = async {
        eventually("a full queue", async || is_shedding.get().then_some(())).await;
        owner.enter(&form, ADA, PASSWORD).await.shows(200, "Your account");
    };
    tokio::join!(flooding, signing_in);
}

#[tokio::test]
async fn a_wide_ipv6_network_is_refused_before_it_uses_up_the_total() {
    for (setting, network, allowed) in [
        (("LIMIT_STARTS_PER_IP", "2/1h"), "2001:db8:1:N::1", 8),
        (("LIMIT_STARTS_PER_IP", "2/1h"), "2001:db8:1:N00::1", 32),
        (("LIMIT_ANONYMOUS_TOTAL", "48/1h"), "2001:db8:1:N00::1", 3),
        (("LIMIT_ANONYMOUS_TOTAL", "48/1h"), "2001:db8:N::1", 12),
    ] {
        let world = World::with(&[BEHIND_PROXY, setting]).await;
        let start = async |ip: &str| from(&world, ip).open(&world.app.authorize(&[])).await;
        let mut replies = Vec::new();
        for n in 1..=50 {
            replies.push(start(&network.replace('N', &format!("{n:x}"))).await);
        }
        assert_eq!(
            [count(&replies, 200), count(&replies, 429)],
            [allowed, 50 - allowed],
            "{network}"
        );
        let neighbour = if network == "2001:db8:N::1" { "3fff::1" } else { "2001:db8:2::1" };
        for ip in [neighbour, "203.0.113.7"] {
            start(ip).await.shows(200, "Sign in");
        }
    }
}

#[tokio::test]
async fn a_session_makes_only_so_many_changes_and_can_still_shut_a_thief_out() {
    let world = World::with(&[("LIMIT_CHANGES_PER_SESSION", "4/1h")]).await;
    let (ada, owner, _) = world.ada().await;
    let (copy, mut statuses) = (owner.stolen(), Vec::new());
    for n in 0..3 {
        statuses.push(copy.post("/account/name", &[("name", &format!("Eve {n}"))]).await.status);
        statuses.push(copy.post("/account/export", &[]).await.status);
    }
    assert_eq!(statuses, [200, 200, 200, 200, 429, 429]);
    assert_eq!(
        world.history(&ada).await.iter().filter(|kind| *kind == "user.name_changed").count(),
        2
    );
    owner.choose_password("/account/password", NEW_PASSWORD).await.shows(200, "Password changed");
    owner.post("/account/sessions/end-all", &[]).await.shows(200, "logged out everywhere");
}

#[tokio::test]
async fn a_password_that_is_gone_cannot_be_removed_again() {
    let world = World::new().await;
    let (_, owner, _) = world.ada().await;
    Passkey::added_in(&world, &owner).await;
    owner.post("/account/password/remove", &[]).await.shows(200, "Password removed");
    assert_eq!(owner.post("/account/password/remove", &[]).await.status, 404);
}

#[tokio::test]
async fn a_user_keeps_a_hundred_sessions_and_about_a_thousand_grants() {
    let world = World::new().await;
    let (_, first, oldest) = world.ada().await;
    let passkey = Passkey::added_in(&world, &first).await;
    let mut latest = world.browser();
    for _ in 0..100 {
        latest = world.browser();
        passkey.sign_in(&latest, &latest.open("/login").await).await.shows(200, "Your account");
    }
    assert_eq!(world.database.count("sessions").await, 100);
    world.app.assert_ended(&oldest).await;

    let kept = world.app.sign_in(&latest, ADA, &[]).await;
    let many = "WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 1200)";
    let same = "client_id, user_id, session_id, terms, offline, revoked";
    let digest = if world.database.is_postgres() { "BYTEA" } else { "BLOB" };
    let copies = format!(
        "INSERT INTO grants (id, code_digest, expires_at, {same}) {many}
         SELECT 'copy' || i, CAST('copy' || i AS {digest}), expires_at - i, {same} FROM n, grants"
    );
    world.database.execute(&copies).await;
    eventually("the spare grants to go", async || {
        assert!(latest.open(&world.app.authorize(&[])).await.has_code());
        (world.database.count("grants").await <= 1001).then_some(())
    })
    .await;
    world.app.assert_live(&kept).await;
}

#[tokio::test]
async fn every_reused_code_ends_its_tokens_but_only_twenty_an_hour_enter_the_history() {
    let world = World::new().await;
    let (ada, browser, _) = world.ada().await;
    for _ in 0..22 {
        let code = browser.open(&world.app.authorize(&[])).await.code();
        let tokens = Tokens::of(&world.app.redeem(&code, &[]).await);
        world.app.redeem(&code, &[]).await.is_refused(400, "invalid_grant");
        world.app.assert_ended(&tokens).await;
    }
    assert_eq!(
        world.history(&ada).await.iter().filter(|kind| *kind == "token.code_reused").count(),
        20
    );
}
