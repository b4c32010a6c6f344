//! What Microsoft, Apple and GitHub each do in their own way.

use super::*;

const OTHER_TENANT: &str = "99999999-2222-3333-4444-555555555555";
const PERSONAL: &str = "9188040d-6c67-4c5b-b112-36a304b66dad";

fn in_tenant(providers: &Providers, tenant: &str, changes: Value) -> Value {
    merge(json!({ "iss": providers.issuer_of_tenant(tenant), "tid": tenant }), &changes)
}

#[tokio::test]
async fn each_microsoft_tenant_has_its_own_users_and_keys_and_no_word_about_an_address() {
    let (world, providers) = Providers::world(&[]).await;
    let from = async |tenant: &str, changes: Value| {
        let claims = merge(json!({ "oid": "7" }), &in_tenant(&providers, tenant, changes));
        arrival(&world, &providers, "microsoft", claims).await
    };
    // The stand-in's usual claims say that the tenant owns the domain.
    let typed = json!({ "oid": "7", "xms_edov": null, "email_verified": true });
    arrival(&world, &providers, "microsoft", typed).await.shows(200, BY_MAIL);
    from(PERSONAL, json!({})).await.shows(200, BY_MAIL);
    from(TENANT, json!({})).await.shows(200, NEW_ACCOUNT);
    assert!(from(TENANT, json!({ "sub": "after a new registration" })).await.has_code());
    from(OTHER_TENANT, json!({ "xms_edov": false })).await.shows(200, BY_MAIL);
    from(TENANT, json!({ "tid": OTHER_TENANT })).await.shows(200, FAILED);
    for tenant in ["common", "{tenantid}"] {
        from(tenant, json!({})).await.shows(200, FAILED);
    }
    for (signs_for, passes) in [(OTHER_TENANT, false), (TENANT, true), ("{tenantid}", true)] {
        providers.state.lock().unwrap().published[0]["issuer"] =
            json!(providers.issuer_of_tenant(signs_for));
        world.wait(2 * HOUR);
        assert_eq!(from(TENANT, json!({})).await.has_code(), passes, "{signs_for}");
    }
}

#[tokio::test]
async fn microsoft_can_be_held_to_one_tenant_or_to_organizations() {
    let (mut world, providers) = Providers::world(&[]).await;
    for (allowed, refused) in [(TENANT, OTHER_TENANT), ("organizations", PERSONAL)] {
        providers.file(|text| text.replace("/common/", &format!("/{allowed}/")));
        world.restart_with(&[]).await;
        arrival(&world, &providers, "microsoft", in_tenant(&providers, refused, json!({})))
            .await
            .shows(200, FAILED);
        // The operator's own tenant is believed, and its users stay when others are let in.
        let page = arrival(&world, &providers, "microsoft", json!({ "xms_edov": null })).await;
        assert!(if allowed == TENANT {
            page.text().contains(NEW_ACCOUNT)
        } else {
            page.has_code()
        });
    }
}

#[tokio::test]
async fn apple_posts_its_answer_and_gives_the_name_once() {
    let (world, providers) = Providers::world(&[]).await;
    let (browser, relay) = (world.browser(), "x7@privaterelay.appleid.com");
    let departure = providers.depart(&world, &browser, "apple").await;
    assert_eq!(departure.param("scope").unwrap(), "openid name email");
    let mut answer = providers.approve(&world, &departure, json!({ "email": relay }));
    // Nothing signs this field, so its address must not count.
    answer.push((
        "user",
        json!({ "name": { "firstName": "Ada", "lastName": "King\u{202e}" }, "email": ADA })
            .to_string(),
    ));
    providers.come_back(&world, &browser, &departure, &answer).await.shows(200, relay);
    let page = browser.fill(&world.mail.take(relay, "Confirm").await.link(), "Continue", &[]).await;
    let user = user_of(&world, &browser, page).await;
    assert_eq!(
        [&user["name"], &user["given_name"], &user["family_name"]],
        ["Ada King", "Ada", "King"]
    );

    world.wait(200 * DAY);
    let page = providers.sign_in(&world, &browser, "apple", json!({ "email": null })).await;
    assert_eq!(user_of(&world, &browser, page).await["name"], "Ada King");
    let exchange =
        providers.stub.received().into_iter().rfind(|call| call.path == "/apple/token").unwrap();
    let expiry = claims(&exchange.field("client_secret"))["exp"].as_u64().unwrap();
    assert!((world.now()..world.now() + HOUR).contains(&expiry));

    let browser = world.browser();
    let departure = providers.depart(&world, &browser, "apple").await;
    let cancel = [
        ("state", departure.param("state").unwrap()),
        ("error", "user_cancelled_authorize".into()),
    ];
    providers
        .come_back(&world, &browser, &departure, &cancel)
        .await
        .shows(200, "Apple sign-in was cancelled");
    let post = world
        .front
        .request(reqwest::Method::POST, "/login/with/corp/callback")
        .form(&[("code", "x")]);
    assert_eq!(Reply::to(post).await.status, 405);
}

#[tokio::test]
async fn apple_works_at_its_usual_addresses_when_its_discovery_does_not() {
    let (world, providers) = Providers::world(&[]).await;
    arrival(&world, &providers, "apple", json!({})).await.shows(200, NEW_ACCOUNT);
    let (apple, moved) =
        (format!("{}/apple", providers.stub.url), format!("{}/moved", providers.stub.url));
    let anothers = json!({
        "issuer": moved, "authorization_endpoint": moved, "token_endpoint": moved, "jwks_uri": moved,
    });
    for discovery in [(302, json!({})), (404, json!({})), (200, anothers)] {
        providers.state.lock().unwrap().discovery = Some(discovery);
        world.wait(2 * HOUR);
        let browser = world.browser();
        let departure = providers.depart(&world, &browser, "apple").await;
        assert!(departure.location().starts_with(&format!("{apple}/auth/authorize?")));
        assert!(providers.round_trip(&world, &browser, &departure, json!({})).await.has_code());
        arrival(&world, &providers, "apple", json!({ "iss": moved })).await.shows(200, FAILED);
        providers.depart(&world, &world.browser(), "corp").await.shows(200, FAILED);
    }
    let called = |path| providers.stub.received().iter().any(|call| call.path == path);
    assert!(called("/apple/auth/token") && called("/apple/auth/keys") && !called("/moved"));
}

#[tokio::test]
async fn github_gives_a_number_and_a_list_of_addresses() {
    let (world, providers) = Providers::world(&[]).await;
    let listed = |email: &str, primary: bool, verified: bool| json!({ "email": email, "primary": primary, "verified": verified });
    let emails = [
        listed("7+ada@users.noreply.github.com", false, true),
        listed("unchecked@example.com", true, false),
        listed("checked@example.com", false, true),
    ];
    let browser = world.browser();
    let page = providers
        .sign_in(&world, &browser, "github", json!({ "sub": "7", "emails": emails }))
        .await;
    let user = user_of(&world, &browser, page).await;
    assert_eq!(user["email"], "checked@example.com");
    assert_eq!(world.factors(user["sub"].as_str().unwrap()).await, ["github:7"]);
    arrival(&world, &providers, "github", json!({ "emails": emails[..2] }))
        .await
        .shows(200, "unchecked@example.com");
    arrival(&world, &providers, "github", json!({ "emails": emails[..1] }))
        .await
        .shows(200, "GitHub didn’t give us one");
    arrival(&world, &providers, "github", json!({ "sub": "no number" })).await.shows(200, FAILED);
    assert!(
        providers.stub.received().iter().all(|call| call.head.contains("user-agent: anteroom/"))
    );
}
