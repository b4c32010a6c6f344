//! A form that succeeds is answered with 303, to a page that can be loaded again.

use reqwest::Method;

use crate::support::*;

/// Posts, and returns the address that the answer leads to.
async fn landing(browser: &Browser, action: &str, fields: &[(&str, &str)]) -> String {
    let csrf = browser.open("/forgot-password").await.field("csrf");
    let reply = browser.send(browser.posting(action, &[fields, &[("csrf", &csrf)]].concat())).await;
    assert_eq!(reply.status, 303, "{action}: {reply:?}");
    assert!(!reply.location().contains("example.com"), "{reply:?}");
    reply.location().to_owned()
}

#[tokio::test]
async fn a_reload_sends_no_second_mail() {
    let world = World::new().await;
    let (_, browser, _) = world.proven_ada().await;
    for (action, email) in
        [("/signup", BOB), ("/forgot-password", ADA), ("/account/email", "new@example.com")]
    {
        world.settled_mail().await;
        let address = landing(&browser, action, &[("email", email)]).await;
        for _reload in 0..2 {
            browser.open(&address).await.shows(200, "Check your email").shows(200, email);
        }
        assert_eq!(world.settled_mail().await.iter().filter(|mail| mail.to == email).count(), 1);
        assert!(!world.browser().open(&address).await.body.contains(email));
    }
}

#[tokio::test]
async fn a_reload_shows_the_same_recovery_codes_but_briefly_and_only_to_that_session() {
    let world = World::new().await;
    let (_, browser, _) = world.proven_ada().await;
    let (other, _) = world.visit(ADA).await;
    Totp::added_in(&world, &browser).await;
    let address = landing(&browser, "/account/recovery-codes", &[]).await;
    let codes = async |browser: &Browser| browser.open(&address).await.texts("#recovery-codes li");
    let first = codes(&browser).await;
    assert!(first.len() == 10 && first.iter().all(|code| !address.contains(code)));
    assert_eq!(codes(&browser).await, first);
    assert!(codes(&other).await.is_empty() && codes(&world.browser()).await.is_empty());
    world.wait(5 * 60 + 1);
    assert!(codes(&browser).await.is_empty());
}

#[tokio::test]
async fn a_reload_makes_no_second_api_key_and_after_logging_out_shows_none() {
    let world = World::new().await;
    world.offer_api_keys().await;
    let (_, browser, _) = world.proven_ada().await;
    let scope = browser.open("/account/api-keys").await.field("scope");
    let fields = [("client_id", "bank"), ("name", "Script"), ("scope", &scope), ("days", "30")];
    let address = landing(&browser, "/account/api-keys", &fields).await;
    let key = browser.open(&address).await.texts("#api-key").concat();
    assert!(!key.is_empty() && !address.contains(&key));
    browser.open(&address).await.shows(200, &key);
    assert_eq!(world.database.count("api_keys").await, 1);
    let copy = browser.stolen();
    browser
        .open(&landing(&browser, "/account/sessions/end-all", &[]).await)
        .await
        .shows(200, "logged out everywhere");
    assert!(!copy.open(&address).await.body.contains(&key));
}

#[tokio::test]
async fn a_reload_keeps_the_qr_code_that_was_scanned_until_it_is_on() {
    let world = World::new().await;
    let (_, browser, _) = world.proven_ada().await;
    let start = browser.send(browser.request(Method::GET, "/account/authenticator")).await;
    let key =
        async |browser: &Browser| browser.open(start.location()).await.texts("#totp-key").concat();
    let first = key(&browser).await;
    assert!(!first.is_empty() && key(&browser).await == first);
    let (other, _) = world.visit(ADA).await;
    world.prove(&other).await;
    assert_ne!(key(&other).await, first);

    let page = browser.open(start.location()).await;
    browser
        .submit(&page, "Turn on", &[("code", &Totp::shown_on(&page).at(world.now()))])
        .await
        .shows(200, "Save your recovery codes");
    assert_eq!(
        browser.open(start.location()).await.texts("h1"),
        ["Security"],
        "Back starts no second one"
    );
}

#[tokio::test]
async fn a_refusal_keeps_its_status_and_names_the_page_to_load_in_its_place() {
    let world = World::new().await;
    let (_, browser, _) = world.proven_ada().await;
    let stranger = world.browser();
    for (page, expected) in [
        (stranger.enter(&stranger.open("/login").await, ADA, "a wrong password").await, "/login"),
        (stranger.fill("/signup", "Continue", &[("email", "nobody")]).await, "/signup"),
        (browser.choose_password("/account/password", "qwertyuiop").await, "/account/password"),
        (browser.fill("/account", "Save name", &[("name", " ")]).await, "/account"),
    ] {
        assert_eq!(page.status, 400);
        let address = page.attributes("body", "data-address").concat();
        assert_eq!(browser.open(&address).await.status, 200, "{address} for {expected}");
        assert!(address.starts_with(expected), "{address} for {expected}");
    }
}

#[tokio::test]
async fn a_password_is_judged_while_it_is_typed() {
    let world = World::new().await;
    let judge = async |password| {
        let fields = [("password", password), ("email", ADA)];
        let verdict = world.browser().post("/password/check", &fields).await.ok();
        (verdict["isFine"] == true, verdict["message"].as_str().unwrap().to_owned())
    };
    for (password, is_fine, why) in [
        ("short", false, "characters"),
        ("qwertyuiop", false, "most common"),
        (PASSWORD, true, "Long enough"),
    ] {
        let verdict = judge(password).await;
        assert!(verdict.0 == is_fine && verdict.1.contains(why), "{verdict:?}");
    }
}
