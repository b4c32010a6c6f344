//! Which language a page or a mail is in.

use crate::support::*;

const TAGS: [&str; 9] = ["en", "de", "fr", "es", "pt-BR", "ja", "ko", "zh-Hans", "ar"];

fn language(page: &Reply) -> String {
    page.attributes("html", "lang").concat()
}

fn speaking(world: &World, accepted: &str) -> Browser {
    world.browser().with_header("accept-language", accepted)
}

fn language_of(mail: &Mail) -> &str {
    mail.html.split("lang=\"").nth(1).unwrap().split('"').next().unwrap()
}

#[tokio::test]
async fn the_browser_gets_the_closest_language_and_the_direction_of_its_script() {
    let world = World::new().await;
    let discovery = world.front.get("/.well-known/openid-configuration").await.ok();
    assert_eq!(discovery["ui_locales_supported"], json!(TAGS));
    let mut headings = Vec::new();
    for tag in TAGS {
        let page = speaking(&world, tag).open("/login").await;
        assert_eq!(language(&page), tag);
        assert_eq!(page.attributes("html", "dir"), [if tag == "ar" { "rtl" } else { "ltr" }]);
        assert!(!headings.contains(&page.texts("h1")), "{tag}");
        headings.push(page.texts("h1"));
    }
    for (accepted, expected) in [
        ("de-CH,de;q=0.9,en;q=0.8", "de"),
        ("en;q=0.2, fr;q=0.9", "fr"),
        ("nl, es-MX;q=0.5", "es"),
        ("pt", "pt-BR"),
        ("zh-CN", "zh-Hans"),
        ("zh-TW, fr;q=0.1", "fr"),
        ("de-DE-u-co-phonebk", "de"),
        ("de;q=2, fr", "fr"),
        ("de;q=0", "en"),
        ("*", "en"),
        ("<b>;q=x,,;", "en"),
    ] {
        assert_eq!(
            language(&speaking(&world, accepted).open("/login").await),
            expected,
            "{accepted}"
        );
    }
}

#[tokio::test]
async fn the_app_wins_over_the_users_choice_and_that_over_the_browser() {
    let world = World::new().await;
    let browser = speaking(&world, "fr");
    let from_app = async |wish| browser.open(&world.app.authorize(&[("ui_locales", wish)])).await;
    assert_eq!(language(&from_app("tlh").await), "fr");
    let switched = browser.post("/language", &[("language", "es"), ("here", "/signup")]).await;
    assert_eq!(
        (language(&switched), switched.attributes("main form", "action")[0].as_str()),
        ("es".to_owned(), "/signup")
    );
    assert_eq!(language(&from_app("tlh").await), "es");

    let page = from_app("tlh de-AT ja").await;
    assert_eq!(language(&page), "de");
    let attempt = page.field("attempt");
    let wrong = [("attempt", &*attempt), ("email", ADA), ("password", "a wrong password")];
    assert_eq!(language(&browser.post("/login", &wrong).await), "de");
    // Or the switcher would do nothing on the app's pages.
    let to = format!("/login?attempt={attempt}");
    let switch = [("language", "ko"), ("attempt", &attempt), ("here", &to)];
    assert_eq!(language(&browser.post("/language", &switch).await), "ko");
}

#[tokio::test]
async fn the_switcher_leads_to_no_other_site() {
    let world = World::new().await;
    let browser = world.browser();
    let csrf = browser.open("/login").await.field("csrf");
    for to in [
        "https://evil.test/",
        "//evil.test",
        "/\\evil.test",
        "@evil.test",
        ".evil.test",
        "/\r\nx: y",
    ] {
        let fields = [("csrf", &*csrf), ("language", "de"), ("here", to)];
        let reply = browser.send(browser.posting("/language", &fields)).await;
        assert!(reply.location().starts_with(&format!("{ISSUER}/")), "{to}: {reply:?}");
    }
}

#[tokio::test]
async fn notices_go_out_in_the_owners_language_whoever_caused_them() {
    let world = World::new().await;
    let ada = world.add_user(ADA).await;
    let owner = speaking(&world, "de");
    owner.post("/login", &[("email", ADA), ("password", PASSWORD)]).await;
    world.settled_mail().await;

    let thief = speaking(&world, "ja");
    thief.post("/forgot-password", &[("email", ADA)]).await;
    thief.post("/login", &[("email", ADA), ("password", PASSWORD)]).await;
    thief.post("/language", &[("language", "ko")]).await;
    let fields = [("password", NEW_PASSWORD), ("password_confirmation", NEW_PASSWORD)];
    thief.post("/account/password", &fields).await;
    // The owner is told of this one too, in the language that they can read.
    thief.post("/account/language", &[("language", "ar")]).await;
    let mails = world.settled_mail().await;
    assert!(mails.len() >= 3 && mails.iter().all(|mail| language_of(mail) == "de"), "{mails:?}");
    assert!(mails.iter().all(|mail| !mail.text.contains(" was ")), "{mails:?}");
    assert!(world.history(&ada).await.contains(&"user.language_changed".to_owned()));

    world.browser().post("/forgot-password", &[("email", ADA)]).await;
    assert_eq!(language_of(&world.mail.take(ADA, "").await), "ar");
}

#[tokio::test]
async fn this_wasnt_me_undoes_a_thiefs_language_even_in_the_owners_open_session() {
    let world = World::new().await;
    world.add_user(ADA).await;
    let (owner, thief) = (speaking(&world, "de"), world.browser());
    let sign_in = [("email", ADA), ("password", PASSWORD)];
    owner.post("/login", &sign_in).await;
    world.settled_mail().await;
    thief.post("/login", &sign_in).await;
    let link = world.mail.take(ADA, "").await.link();
    thief.post("/account/language", &[("language", "zh-Hans")]).await;
    world.settled_mail().await;

    let page = owner.open(&link).await;
    assert_eq!(language(&page), "de");
    owner.post("/not-me", &[("token", &page.field("token"))]).await;
    assert_eq!(language_of(&world.mail.take(ADA, "").await), "de");
}

#[tokio::test]
async fn a_saved_language_follows_the_user_and_shows_to_nobody_else() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    assert_eq!(
        language(&browser.fill("/account", "Save language", &[("language", "de")]).await),
        "de"
    );
    assert_eq!(browser.post("/account/language", &[("language", "tlh")]).await.status, 404);

    let stranger = speaking(&world, "fr");
    for page in ["/login", "/signup", "/forgot-password"] {
        let mut seen = Vec::new();
        for email in [ADA, BOB] {
            let reply =
                stranger.post(page, &[("email", email), ("password", "a wrong password")]).await;
            assert_eq!(language(&reply), "fr");
            seen.push(reply.text().replace(email, ""));
        }
        assert_eq!(seen[0], seen[1]);
    }
    stranger.post("/login", &[("email", ADA), ("password", PASSWORD)]).await;
    assert_eq!(language(&stranger.open("/account").await), "de");
}

#[tokio::test]
async fn a_new_user_keeps_the_language_that_they_signed_up_in() {
    let world = World::new().await;
    let browser = speaking(&world, "pt-BR");
    browser.post("/signup", &[("email", ADA)]).await;
    let mail = world.mail.take(ADA, "").await;
    assert_eq!(language_of(&mail), "pt-BR");
    browser.post("/signup/code", &[("email", ADA), ("code", &mail.code().unwrap())]).await;
    let details = [("name", "Ada"), ("password", PASSWORD), ("password_confirmation", PASSWORD)];
    browser.post("/signup/finish", &details).await;
    world.browser().post("/forgot-password", &[("email", ADA)]).await;
    assert_eq!(language_of(world.settled_mail().await.last().unwrap()), "pt-BR");
}

#[tokio::test]
async fn the_console_stays_in_english() {
    let world = World::new().await;
    let staff = world.operator("admin").await;
    staff.browser.post("/language", &[("language", "ar")]).await;
    assert_eq!(language(&staff.open("").await), "en");
}
