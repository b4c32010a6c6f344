//! Tokens for one organization: how an app gets them, what they say, and when they stop.

use crate::support::*;

/// Ada keeps the books of acme, and is a plain member of birch.
async fn accountant() -> (World, Colleague) {
    let world = World::with(&[FIRMS]).await;
    world
        .admin("PUT /organization-roles/bookkeeper", json!({ "permissions": ["ledger:write"] }))
        .await
        .ok();
    let (ada, owner) = (world.colleague(ADA).await, world.add_user(BOB).await);
    for (slug, role) in [("acme", "bookkeeper"), ("birch", "member")] {
        world.add_firm(slug, &owner).await;
        world.seat(slug, &ada.id, role).await;
    }
    world.add_firm("cedar", &owner).await;
    (world, ada)
}

async fn ask_about(app: &App, token: &str, slug: &str) -> Value {
    app.call(
        "introspect",
        &[("token", token), ("organization", slug), ("list_organizations", "true")],
    )
    .await
    .ok()
}

#[tokio::test]
async fn each_token_has_the_claims_of_its_own_organization_and_of_no_other() {
    let (world, ada) = accountant().await;
    let (acme, birch) =
        (ada.tokens_for(&world, "acme").await, ada.tokens_for(&world, "birch").await);
    let id = world.order("GET /organizations/acme").await["id"].take();
    let told = [
        claims(&acme.id),
        claims(&acme.access),
        world.app.introspect(&acme.access).await,
        world.app.userinfo(&acme.access).await.ok(),
    ];
    for told in told {
        let said = ["org_id", "org_slug", "org_roles", "org_permissions"].map(|name| &told[name]);
        assert_eq!(json!(said), json!([id, "acme", ["bookkeeper"], ["ledger:write"]]));
    }
    assert_eq!(world.app.introspect(&birch.access).await["org_roles"], json!(["member"]));
    assert_eq!(world.app.introspect(&ada.tokens.access).await.get("org_id"), None);
    assert_eq!(ask_about(&world.app, &birch.access, "acme").await, json!({ "active": false }));
    let crossing = overlay(&refreshing(&birch.refresh), &[("organization", "acme")]);
    world.app.call("token", &crossing).await.is_refused(400, "invalid_request");
}

#[tokio::test]
async fn the_chooser_offers_memberships_and_invitations_and_is_skipped_for_one_choice() {
    let (world, ada) = accountant().await;
    let start = world.app.authorize(&[("scope", "openid organization")]);
    let chosen =
        async |answer: Reply| claims(&world.app.finish(&answer).await.id)["org_slug"].take();
    let page = ada.browser.open(&start).await;
    assert_eq!(page.texts(".pick span"), ["acme", "birch"]);
    let forged = ada.browser.submit(&page, "birch", &[("id", "cedar")]).await;
    assert!(!forged.has_code());
    assert_eq!(chosen(ada.browser.fill(&start, "birch", &[]).await).await, "birch");

    world.order(&format!("DELETE /organizations/birch/members/{}", ada.id)).await;
    assert_eq!(chosen(ada.browser.open(&start).await).await, "acme");
    world.admin("POST /organizations/cedar/invitations", json!({ "email": ADA })).await.ok();
    assert_eq!(chosen(ada.browser.fill(&start, "Accept", &[]).await).await, "cedar");
    let new = ada.browser.open(&start).await.link("Create an organization");
    let made = chosen(ada.browser.fill(&new, "Create", &[("name", "Dune & Co")]).await).await;
    assert_eq!(world.roles(made.as_str().unwrap(), &ada.id).await, json!(["owner"]));
}

#[tokio::test]
async fn an_outsider_cannot_tell_whether_an_organization_exists() {
    let (world, ada) = accountant().await;
    let (real, unreal) =
        (ada.ask_for(&world.app, "cedar").await, ada.ask_for(&world.app, "nobody").await);
    real.shows(403, "You have no access");
    assert_eq!((real.status, real.text()), (unreal.status, unreal.text()));
    assert_eq!(ada.browser.press(&real, "Back to").await.returned_error(), "access_denied");
    let silent = async |slug| {
        ada.browser.open(&world.app.authorize(&[("organization", slug), ("prompt", "none")])).await
    };
    assert_eq!(silent("cedar").await.location(), silent("nobody").await.location());
    assert!(!silent("cedar").await.has_code() && silent("acme").await.has_code());
}

#[tokio::test]
async fn a_change_shows_at_the_next_check_and_leaves_the_other_tokens_alone() {
    for change in ["removal", "policy", "disabling", "deletion"] {
        let (world, ada) = accountant().await;
        let (acme, birch) =
            (ada.tokens_for(&world, "acme").await, ada.tokens_for(&world, "birch").await);
        let code = ada.ask_for(&world.app, "acme").await.code();
        world.seat("acme", &ada.id, "admin").await;
        assert_eq!(world.app.userinfo(&acme.access).await.ok()["org_roles"], json!(["admin"]));
        let acme = Tokens::of(&world.app.refresh(&acme.refresh).await);
        assert_eq!(claims(&acme.access)["org_roles"], json!(["admin"]));
        match change {
            "removal" => {
                world.order(&format!("DELETE /organizations/acme/members/{}", ada.id)).await;
                // Coming back revives nothing.
                world.seat("acme", &ada.id, "admin").await;
            }
            "policy" => world.change_firm("acme", json!({ "min_acr": "mfa" })).await,
            "disabling" => world.change_firm("acme", json!({ "disabled": true })).await,
            _ => drop(world.order("DELETE /organizations/acme").await),
        }
        world.app.assert_ended(&acme).await;
        world.app.redeem(&code, &[]).await.is_refused(400, "invalid_grant");
        world.app.assert_live(&birch).await;
        world.app.assert_live(&ada.tokens).await;
    }
}

#[tokio::test]
async fn a_policy_goes_by_what_the_session_showed() {
    let (world, ada) = accountant().await;
    let (other_browser, _) = world.visit(ADA).await;
    let passkey = Passkey::added_in(&world, &other_browser).await;
    world.change_firm("acme", json!({ "min_acr": "phr" })).await;
    let browser = world.browser();
    let weak = world.app.sign_in(&browser, ADA, &[]).await;
    let told = ask_about(&world.app, &weak.access, "acme").await;
    assert_eq!((told.get("org_roles"), &told["org_required_acr"]), (None, &json!("phr")));

    let page = browser.open(&world.app.authorize(&[("organization", "acme")])).await;
    let strong = world.app.finish(&passkey.sign_in(&browser, &page).await).await;
    assert_eq!(claims(&strong.id)["org_slug"], "acme");
    assert_eq!(ask_about(&world.app, &weak.access, "birch").await["sub"], ada.id);
}

#[tokio::test]
async fn only_its_own_first_party_learns_of_organizations_from_a_personal_token() {
    let (world, ada) = accountant().await;
    let told = ask_about(&world.app, &ada.tokens.access, "acme").await;
    assert_eq!(told["org_roles"], json!(["bookkeeper"]));
    let listed = told["organizations"].as_array().unwrap();
    assert!(listed.len() == 2 && !json!(listed).to_string().contains("role"));
    let (outside, unreal) = (
        ask_about(&world.app, &ada.tokens.access, "cedar").await,
        ask_about(&world.app, &ada.tokens.access, "nobody").await,
    );
    assert!(outside == unreal && outside["active"] == true && outside.get("org_id").is_none());

    let partner = world.add_client("partner", json!({ "third_party": true })).await;
    let tokens = partner
        .redeem(&ada.browser.fill(&partner.authorize(&[]), "Allow", &[]).await.code(), &[])
        .await
        .ok();
    let told = ask_about(&partner, tokens["access_token"].as_str().unwrap(), "acme").await;
    assert!(told["active"] == true && !told.to_string().contains("acme"), "{told}");
}
