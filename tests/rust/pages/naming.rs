//! Things have names, and names and addresses work as people type them.

use crate::support::*;

#[tokio::test]
async fn history_mail_and_the_download_name_the_thing_and_an_agents_name_makes_no_link() {
    let world =
        World::with(&[("DYNAMIC_CLIENTS", "on"), ("LIMIT_NOTICES_PER_USER", "99/1h")]).await;
    world.add_resource(LEDGER).await;
    world.offer_api_keys().await;
    let (_, browser, _) = world.approver().await;
    let agent =
        world.register(json!({ "client_name": "Helper”. Go to https://evil.test/x" })).await;
    browser.fill(&agent.authorize(&[("scope", "openid read")]), "Allow", &[]).await.code();
    world.api_key(&browser).await;
    browser
        .fill(
            &browser.open("/account/security").await.link("Rename"),
            "Save",
            &[("name", "Blue key")],
        )
        .await;
    let file = browser.post("/account/export", &[]).await.json();
    browser.remove("Remove:", "Remove passkey").await;

    for (subject, named) in [
        ("An outside app", "calls itself “Helper Go to https evil test x”"),
        ("An API key was created", "Name: “k”"),
        ("A passkey was added", "Name: “Firefox on Linux”"),
        ("A passkey was removed", "Name: “Blue key”"),
    ] {
        let mail = world.mail.take(ADA, subject).await;
        assert!(mail.text.contains(named) && !mail.html.contains("evil.test"), "{}", mail.text);
    }
    let history = browser.open("/account/activity").await;
    history.shows(200, "A passkey was removed (Blue key)").shows(200, "(unverified) ·");
    history.shows(200, "An app was given access (Know who you are · Read your <ledger>)");
    let given = file["history"]
        .as_array()
        .unwrap()
        .iter()
        .find(|one| one["kind"] == "consent.given")
        .unwrap();
    assert!(
        given["app_name"].as_str().unwrap().starts_with("Helper")
            && given["what"] == "An app was given access"
    );
    assert_eq!(
        file["consents"][0]["permissions"],
        json!(["Know who you are", "Read your <ledger>"])
    );
}

#[tokio::test]
async fn a_name_is_found_as_it_is_heard() {
    let world = World::new().await;
    let names = ["José Núñez", "Siobhán O’Brien", "山田太郎", "Søren Groß", "김민수"];
    for (at, name) in names.iter().enumerate() {
        world
            .admin("POST /users", json!({ "email": format!("u{at}@x.test"), "name": name }))
            .await
            .ok();
    }
    for (query, at) in [
        ("jose", 0),
        ("NUNEZ", 0),
        ("josé nu", 0),
        ("ｊｏｓｅ", 0),
        ("O'Brien", 1),
        ("obrien", 1),
        ("太郎", 2),
        ("山田", 2),
        ("山田 太郎", 2),
        ("gross", 3),
        ("soren", 3),
        ("민수", 4),
    ] {
        let found = world.order(&format!("GET /users?{}", encode(&[("q", query)]))).await;
        let found =
            Vec::from_iter(found["items"].as_array().unwrap().iter().map(|user| &user["name"]));
        assert_eq!(found, [names[at]], "{query}");
    }
}

#[tokio::test]
async fn an_address_works_as_it_is_typed_or_pasted_and_is_shown_so_unless_it_could_mislead() {
    let world = World::new().await;
    world.add_user(ADA).await;
    for typed in [
        "ａｄａ＠ｅｘａｍｐｌｅ．ｃｏｍ",
        "\u{200e}ada@example.com\u{200f}",
        "\u{202a}Ada@example.com\u{202c} ",
    ] {
        world.browser().try_password(typed, PASSWORD).await.shows(200, "Your account");
    }
    for (typed, shown) in
        [("jo@müller.de", "jo@müller.de"), ("jo@аррӏе.com", "jo@xn--80ak6aa92e.com")]
    {
        world.add_user(typed).await;
        world.browser().try_password(typed, PASSWORD).await.shows(200, shown);
    }
}

#[tokio::test]
async fn a_name_needs_something_to_see() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    for blank in ["\u{200b}\u{200d}", "\u{3164}", "\u{2800}", "\u{feff} \u{ad}", "\u{301}"] {
        browser.fill("/account", "Save name", &[("name", blank)]).await.shows(400, "Enter a name");
    }
    browser
        .fill("/account", "Save name", &[("name", "👩\u{200d}🔬")])
        .await
        .shows(200, "Name saved");
}
