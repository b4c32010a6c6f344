//! Email-first sign-up and verification.

use crate::support::*;

async fn sign_up_from_app(world: &World, browser: &Browser) -> Mail {
    let sign_in = browser.open(&world.app.authorize(&[("state", "s")])).await;
    browser
        .fill(&sign_in.link("Create an account"), "Continue", &[("email", " Ada@Example.COM ")])
        .await
        .shows(200, ADA);
    world.mail.take(ADA, "").await
}

#[tokio::test]
async fn sign_up_ends_in_the_app_and_the_account_exists_only_then() {
    let world = World::new().await;
    let browser = world.browser();
    let mail = sign_up_from_app(&world, &browser).await;
    assert!(
        mail.text.contains("lasts 24 hours")
            && mail.text.contains("Firefox on Linux at 127.0.0.1")
            && mail.html.contains(&mail.link().replace('&', "&#38;"))
    );
    for _scanner in 0..2 {
        assert_eq!(
            world
                .browser()
                .open(&mail.link())
                .await
                .shows(200, "Set up your account")
                .field("email"),
            ADA
        );
    }
    assert_eq!(world.database.count("users").await, 0);

    let redirect = browser.skip_offer(browser.set_up_account(&mail.link()).await).await;
    assert_eq!(redirect.param("state").unwrap(), "s");
    let id = claims(&world.app.finish(&redirect).await.id);
    assert_eq!(
        (&id["email"], &id["email_verified"], &id["name"]),
        (&json!(ADA), &json!(true), &json!("Ada"))
    );
    assert!(world.settled_mail().await.is_empty());
    assert_eq!(claims(&world.visit(ADA).await.1.id)["sub"], id["sub"]);
}

#[tokio::test]
async fn in_another_browser_the_link_leads_to_the_app_without_typing_again() {
    let world = World::new().await;
    let (first, second) = (world.browser(), world.browser());
    let link = sign_up_from_app(&world, &first).await.link();
    let onward = second.skip_offer(second.set_up_account(&link).await).await;
    assert_eq!(onward.location(), format!("{RESTART}?{}", encode(&[("iss", ISSUER)])));
    assert!(second.open(&world.app.authorize(&[])).await.has_code());
    assert!(!first.is_signed_in().await);
}

#[tokio::test]
async fn a_link_lasts_a_day_and_still_knows_the_app() {
    let world = World::new().await;
    let browser = world.browser();
    let (link, unused) =
        (sign_up_from_app(&world, &browser).await.link(), world.sign_up_link(BOB).await);
    world.wait(DAY - 5 * MINUTE);
    world.maintain().await;
    assert!(
        browser
            .skip_offer(browser.set_up_account(&link).await)
            .await
            .location()
            .starts_with(RESTART)
    );
    world.wait(5 * MINUTE);
    for dead in [link, unused, "/verify-email?token=x".into(), "/verify-email".into()] {
        let page = browser.open(&dead).await;
        let app = dead.split_once('&').map_or(String::new(), |(_, attempt)| format!("?{attempt}"));
        assert_eq!(
            page.shows(400, "no longer works").link("Get a new link"),
            format!("/signup{app}")
        );
        assert_eq!(page.link("Sign in"), format!("/login{app}"));
    }
}

#[tokio::test]
async fn of_racing_links_for_one_address_one_makes_the_account() {
    let world = World::new().await;
    let links = [world.sign_up_link(ADA).await, world.sign_up_link(ADA).await];
    let mut requests = Vec::new();
    for link in links.iter().chain(&links) {
        let browser = world.browser();
        requests.push(browser.pressing(
            &browser.open(link).await,
            "Create account",
            &[("name", "Ada"), ("password", PASSWORD)],
        ));
    }
    let mut statuses: Vec<_> = join_all(requests.into_iter().map(Reply::to))
        .await
        .iter()
        .map(|reply| reply.status)
        .collect();
    statuses.sort_unstable();
    assert_eq!((statuses, world.database.count("users").await), (vec![303, 400, 400, 400], 1));
}

#[tokio::test]
async fn the_owner_of_a_known_address_is_told_and_pointed_to_recovery() {
    let world = World::new().await;
    world.add_user(ADA).await;
    let mail = sign_up_from_app(&world, &world.browser()).await;
    assert!(mail.subject.contains("already have an account") && !mail.text.contains("token="));
    assert!(mail.link().starts_with(&format!("{ISSUER}/login")));
    assert!(mail.text.contains(&format!("{ISSUER}/forgot-password")));
    world.visit(ADA).await;
}

#[tokio::test]
async fn a_refused_form_keeps_the_link_and_the_name() {
    let world = World::new().await;
    let (browser, link) = (world.browser(), world.sign_up_link(ADA).await);
    let page = browser
        .fill(&link, "Create account", &[("name", "Ada \"L\""), ("password", "short")])
        .await;
    assert_eq!(
        (page.shows(400, "at least 10").field("name"), page.field("password")),
        ("Ada \"L\"".into(), String::new())
    );
    for name in [" ", "two\nlines", "a\u{202e}b", &"n".repeat(101)] {
        browser
            .submit(&page, "Create account", &[("name", name), ("password", PASSWORD)])
            .await
            .shows(400, "Enter a name");
    }
    let fields = [("name", "Ada"), ("password", PASSWORD), ("email", BOB), ("roles", "admin")];
    browser
        .skip_offer(browser.submit(&page, "Create account", &fields).await)
        .await
        .shows(200, ADA);
    assert_eq!(world.order("GET /users").await["items"][0]["roles"], json!([]));
}

#[tokio::test]
async fn addresses_are_checked_and_mailed_in_one_spelling() {
    let world = World::new().await;
    let browser = world.browser();
    for bad in [
        "",
        "ada",
        "ada@",
        "ada@localhost",
        "a b@example.com",
        "a@example.com\r\nBcc: b@example.com",
        "a@example.com, b@example.com",
        "<a@example.com>",
        "\u{301}a@example.com",
        "a\u{fe0f}@example.com",
        "a\u{200d}b@example.com",
    ] {
        browser
            .fill("/signup", "Continue", &[("email", bad)])
            .await
            .shows(400, "Enter an email address");
    }
    for (typed, mailed) in [
        ("O'Neil+x@Example.com", "o'neil+x@example.com"),
        ("Zoë@Bücher.example", "zoë@xn--bcher-kva.example"),
        ("น้ำผึ้ง@example.com", "น้ำผึ้ง@example.com"),
        ("लक्ष्मी@example.com", "लक्ष्मी@example.com"),
        ("O\u{323}\u{300}la@example.com", "\u{1ecd}\u{300}la@example.com"),
    ] {
        let shown = mailed.replace("xn--bcher-kva", "bücher");
        browser.fill("/signup", "Continue", &[("email", typed)]).await.shows(200, &shown);
        world.mail.take(mailed, "Confirm").await;
    }
}

#[tokio::test]
async fn with_sign_up_closed_only_an_invitation_gets_in() {
    let mut world = World::new().await;
    let earlier = world.sign_up_link(BOB).await;
    world.restart_with(&[("SIGNUP", "closed")]).await;
    let browser = world.browser();
    browser.post("/signup", &[("email", ADA)]).await.shows(403, "invitation only");
    browser.set_up_account(&earlier).await.shows(403, "invitation only");
    assert!(
        !browser
            .open(&world.app.authorize(&[("prompt", "create")]))
            .await
            .shows(200, "Sign in to")
            .text()
            .contains("Create an account")
    );

    world.admin("POST /invitations", json!({ "email": ADA, "roles": ["admin"] })).await.ok();
    let invited =
        world.admin("POST /invitations", json!({ "email": ADA, "roles": ["teller"] })).await.ok();
    browser.set_up_account(&world.mail.take(ADA, "invited").await.link()).await;
    let id = claims(&world.visit(ADA).await.1.id);
    assert_eq!((&id["sub"], &id["roles"]), (&invited["id"], &json!(["teller"])));
    assert_eq!(world.admin("POST /invitations", json!({ "email": ADA })).await.status, 409);
}
