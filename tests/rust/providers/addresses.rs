//! Whose word about an address counts, and which account an arrival belongs to.

use super::*;

#[tokio::test]
async fn only_a_checked_address_in_a_trusted_domain_needs_no_mail() {
    let (world, providers) = Providers::world(&[]).await;
    world.add_user("taken@example.org").await;
    for id in &PROVIDERS[1..] {
        let browser = world.browser();
        let page = providers
            .sign_in(&world, &browser, id, json!({ "email": format!("{id}@EXAMPLE.com") }))
            .await;
        let user = user_of(&world, &browser, page).await;
        assert_eq!(
            [&user["email"], &user["amr"]],
            [&json!(format!("{id}@example.com")), &json!(["fed"])]
        );

        let unchecked =
            json!({ "email": "a@example.com", "email_verified": false, "xms_edov": false });
        let others = ["new@example.org", "taken@example.org", "a@sub.example.com", "a@gmail.com"];
        let (browser, mut pages) = (world.browser(), Vec::new());
        for changes in others
            .map(|email| json!({ "email": email, "hd": "example.org" }))
            .into_iter()
            .chain([unchecked])
        {
            let page = providers
                .sign_in(&world, &browser, id, merge(changes.clone(), &json!({ "sub": "2" })))
                .await;
            pages.push(
                page.shows(200, BY_MAIL)
                    .body
                    .replace(changes["email"].as_str().unwrap(), "")
                    .replace(&page.field("attempt"), ""),
            );
        }
        assert!(pages.iter().all(|page| *page == pages[0]), "{id}");
    }
    assert_eq!(world.database.count("users").await, 5);
}

#[tokio::test]
async fn an_address_that_has_an_account_is_linked_only_with_its_full_proof() {
    let (world, providers) = Providers::world(&[]).await;
    let ada = world.add_user(ADA).await;
    for (linked, id) in PROVIDERS.into_iter().enumerate() {
        let browser = world.browser();
        let page = providers.sign_in(&world, &browser, id, json!({})).await;
        let page = browser.enter(page.shows(200, "Confirm that it’s yours"), ADA, PASSWORD).await;
        assert_eq!(world.factors(&ada).await.len(), linked + 1);
        assert!(world.confirm_by_mail(&browser, &page).await.has_code());
        assert_eq!(world.factors(&ada).await.last(), Some(&format!("{id}:1001")));
    }
    world.mail.take(ADA, "An account at Google was linked").await;
    world.mail.take(ADA, "An account at GitHub was linked").await;
    let history = world.history(&ada).await;
    let count = |kind: &str| history.iter().filter(|one| *one == kind).count();
    assert_eq!(count("provider.linked"), 5);
}

#[tokio::test]
async fn someone_with_no_password_links_a_second_provider_by_the_first_and_their_mail() {
    let (world, providers) = Providers::world(&[]).await;
    let first = world.browser();
    let page = providers.sign_in(&world, &first, "corp", json!({})).await;
    let ada = user_of(&world, &first, page).await["sub"].as_str().unwrap().to_owned();

    let browser = world.browser();
    let page = providers.sign_in(&world, &browser, "github", json!({})).await;
    page.shows(200, "Confirm that it’s yours");
    let actions = page.attributes("form", "action").join(" ");
    assert!(actions.contains("/login/with/corp") && !actions.contains("/login/with/github"));
    let departure = browser.post("/login/with/corp", &[("attempt", &page.field("attempt"))]).await;
    let page = providers.round_trip(&world, &browser, &departure, json!({})).await;
    assert_eq!(world.factors(&ada).await, ["corp:1001"]);
    assert!(world.confirm_by_mail(&browser, &page).await.has_code());
    assert_eq!(world.factors(&ada).await, ["corp:1001", "github:1001"]);
}

#[tokio::test]
async fn a_subject_counts_only_at_its_own_provider_and_issuer() {
    let (mut world, providers) = Providers::world(&[]).await;
    let browser = world.browser();
    let ada =
        user_of(&world, &browser, providers.sign_in(&world, &browser, "corp", json!({})).await)
            .await;
    let elsewhere = || json!({ "email": "mallory@example.org" });
    for id in ["microsoft", "apple", "github"] {
        arrival(&world, &providers, id, elsewhere()).await.shows(200, BY_MAIL);
    }
    let waiting = world.browser();
    providers
        .sign_in(&world, &waiting, "corp", json!({ "sub": "2", "email": "bob@example.org" }))
        .await;
    let link = world.mail.take("bob@example.org", "Confirm").await.link();

    let twin = |text: String| {
        format!(
            "{text}{}",
            text.split("[providers.micro").next().unwrap().replace(".corp]", ".twin]")
        )
    };
    providers.file(|text| twin(text).replacen("/corp'", "/corp2'", 1));
    world.restart_with(&[]).await;
    for id in ["corp", "twin"] {
        arrival(&world, &providers, id, elsewhere()).await.shows(200, BY_MAIL);
    }
    waiting.fill(&link, "Continue", &[]).await.shows(400, "sign-in didn’t work");
    assert_eq!(
        browser.open("/account/security").await.texts("[data-provider=corp] p span"),
        ["Not linked"]
    );

    providers.file(|text| text);
    world.restart_with(&[]).await;
    let browser = world.browser();
    let page = providers.sign_in(&world, &browser, "corp", elsewhere()).await;
    assert_eq!(user_of(&world, &browser, page).await["sub"], ada["sub"]);
}

#[tokio::test]
async fn someone_without_an_address_types_one_and_confirms_it() {
    let (world, providers) = Providers::world(&[]).await;
    for id in &PROVIDERS[1..] {
        let (browser, email, bare) =
            (world.browser(), format!("{id}@example.com"), json!({ "email": null, "name": null }));
        let page = providers.sign_in(&world, &browser, id, bare.clone()).await;
        let theft = [("arrival", &*page.field("arrival")), ("email", BOB)];
        world.browser().post("/login/address", &theft).await.shows(400, "start again");
        browser
            .submit(&page, "Continue", &[("email", "no address")])
            .await
            .shows(400, "Enter an email address");
        // A trusted domain counts for nothing when the user types it.
        browser.submit(&page, "Continue", &[("email", &email)]).await.shows(200, BY_MAIL);
        let page =
            browser.fill(&world.mail.take(&email, "Confirm").await.link(), "Continue", &[]).await;
        let user = user_of(&world, &browser, page).await;
        assert_eq!(
            [&user["email"], &user["name"]],
            [email.as_str(), if *id == "github" { "ada" } else { id }]
        );
        assert!(arrival(&world, &providers, id, bare).await.has_code());
    }
}

#[tokio::test]
async fn closed_sign_up_stays_closed() {
    let (world, providers) = Providers::world(&[("SIGNUP", "closed")]).await;
    for id in PROVIDERS {
        arrival(&world, &providers, id, json!({})).await.shows(403, "invitation only");
        let (browser, email) = (world.browser(), format!("{id}@example.org"));
        providers.sign_in(&world, &browser, id, json!({ "email": email, "hd": null })).await;
        let link = world.mail.take(&email, "Confirm").await.link();
        browser.fill(&link, "Continue", &[]).await.shows(403, "invitation only");
    }
    assert_eq!(world.database.count("users").await, 0);
}
