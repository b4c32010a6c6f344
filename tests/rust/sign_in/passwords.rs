//! Which passwords are taken, and how they are kept.

use crate::support::*;

const BREACHED: &str = "purple monkey dishwasher";
const PADDING: &str = "only a padding row";

fn sha1(password: &str) -> String {
    hex::encode_upper(aws_lc_rs::digest::digest(
        &aws_lc_rs::digest::SHA1_FOR_LEGACY_USE_ONLY,
        password.as_bytes(),
    ))
}

async fn breach_service() -> Stub {
    let rows = format!("{}:0\r\n{}:3861493", &sha1(PADDING)[5..], &sha1(BREACHED)[5..]);
    Stub::start(move |_| Answer::With(200, "", rows.clone())).await
}

async fn set_by_admin(world: &World, password: &str) -> Reply {
    world
        .admin(
            "POST /users",
            json!({ "email": format!("{}@example.com", random_name()), "password": password }),
        )
        .await
}

#[tokio::test]
async fn a_password_is_ten_to_256_characters_of_any_kind() {
    let world = World::new().await;
    for (letter, count, taken) in [
        ("a", 9, false),
        ("ä", 10, true),
        ("🔑", 9, false),
        ("🔑", 256, true),
        ("1", 257, false),
        (" ", 10, true),
    ] {
        assert_eq!(
            set_by_admin(&world, &letter.repeat(count)).await.status,
            if taken { 201 } else { 400 },
            "{letter} × {count}"
        );
    }
}

#[tokio::test]
async fn a_password_works_in_any_unicode_form_and_is_never_cut_or_trimmed() {
    let world = World::new().await;
    let tail = "x".repeat(200);
    world
        .admin("POST /users", json!({ "email": ADA, "password": format!("p\u{e4}ss ﬁve {tail}") }))
        .await
        .ok();
    world
        .browser()
        .try_password(ADA, &format!("pa\u{308}ss five {tail}"))
        .await
        .shows(200, "Your account");
    for wrong in [format!("päss five {}y", &tail[1..]), format!("päss five {tail} ")] {
        assert_eq!(world.browser().try_password(ADA, &wrong).await.status, 400);
    }
}

#[tokio::test]
async fn a_hash_is_argon2id_and_is_upgraded_at_sign_in() {
    let mut world = World::with(&DEFAULT_COST).await;
    let (_, _, tokens) = world.ada().await;
    let hash = "SELECT password_hash FROM users";
    assert!(world.database.value(hash).await.starts_with("$argon2id$v=19$m=19456,t=2,p=1$"));
    world.restart_with(&[("ARGON2_ITERATIONS", "3")]).await;
    world.browser().try_password(ADA, "a wrong password").await;
    assert!(world.database.value(hash).await.contains("t=2"));
    world.visit(ADA).await;
    assert!(world.database.value(hash).await.starts_with("$argon2id$v=19$m=19456,t=3,p=1$"));
    world.visit(ADA).await;
    world.app.assert_live(&tokens).await;
}

#[tokio::test]
async fn breached_and_obvious_passwords_are_refused_wherever_one_is_set() {
    let service = breach_service().await;
    let world =
        World::with(&[("BREACH_CHECK", &service.url), ("PRODUCT_NAME", "Acme Accounts")]).await;
    let (ada, browser, _) = world.ada().await;
    let (reset, verify) = (world.reset_link(ADA).await, world.sign_up_link(BOB).await);
    for (password, reason) in [
        (BREACHED, "data breach"),
        ("ｐurple monkey dishwasher", "data breach"),
        ("EXAMPLE bank 2026", "name of this service"),
        ("acme accounts", "name of this service"),
    ] {
        browser.choose_password(&reset, password).await.shows(400, reason);
        browser.choose_password("/account/password", password).await.shows(400, reason);
        browser
            .fill(&verify, "Create account", &[("name", "Bob"), ("password", password)])
            .await
            .shows(400, reason);
        assert!(set_by_admin(&world, password).await.body.contains(reason));
        assert!(
            world
                .admin(&format!("PATCH /users/{ada}"), json!({ "password": password }))
                .await
                .body
                .contains(reason)
        );
        world
            .run_with_input(&["user", "add", "c@example.com", "--password-stdin"], password)
            .await
            .fails_with(reason);
    }
    browser.choose_password(&reset, "Ada@Example.com").await.shows(400, "your email address");
    assert_eq!(set_by_admin(&world, PADDING).await.status, 201);

    let asked = service.received().pop().unwrap();
    assert_eq!(asked.path, format!("/range/{}", &sha1(PADDING)[..5]));
    assert!(
        asked.head.contains("add-padding: true") && asked.head.contains("user-agent: anteroom/")
    );
}

#[tokio::test]
async fn a_common_password_is_refused_with_the_breach_service_off_or_down() {
    let down = Stub::answering(503).await;
    for service in ["off", &down.url] {
        let world = World::with(&[("BREACH_CHECK", service)]).await;
        let (link, browser) = (world.sign_up_link(BOB).await, world.browser());
        for common in ["qwertyuiop", "QwertyUiop", "ｑwertyuiop", "Sunshine2026!", "1234567890"] {
            browser
                .fill(&link, "Create account", &[("name", "Bob"), ("password", common)])
                .await
                .shows(400, "one of the most common passwords");
            assert_eq!(set_by_admin(&world, common).await.status, 400, "{common}");
        }
        for rare in ["sunshine over qwertyuiop", "sunshine-83920174"] {
            assert_eq!(set_by_admin(&world, rare).await.status, 201, "{rare}");
        }
    }
}

#[tokio::test]
async fn when_the_breach_service_fails_the_password_is_accepted_and_that_is_logged() {
    for service in [Stub::answering(503).await, Stub::start(|_| Answer::Hang).await] {
        let world = World::spawned(&[("BREACH_CHECK", &service.url)]).await;
        assert_eq!(set_by_admin(&world, BREACHED).await.status, 201);
        let log = eventually("the warning", async || {
            Some(world.log()).filter(|log| log.contains("the breach check failed"))
        })
        .await;
        assert!(!log.contains("/range/"));
    }
}
