//! What providers of the general kind, such as Zitadel and Okta, do in their own ways.

use super::*;

#[tokio::test]
async fn further_audiences_are_accepted_only_when_azp_is_ours() {
    let (world, providers) = Providers::world(&[]).await;
    let both = json!(["a-project", "our-id"]);
    for wrong in [
        json!({ "aud": both }),
        json!({ "aud": both, "azp": "a-project" }),
        json!({ "aud": both, "azp": ["our-id"] }),
        json!({ "aud": ["a-project"], "azp": "our-id" }),
        json!({ "aud": [], "azp": "our-id" }),
        json!({ "aud": null, "azp": "our-id" }),
    ] {
        arrival(&world, &providers, "corp", wrong).await.shows(200, FAILED);
    }
    let zitadel = json!({ "aud": both, "azp": "our-id" });
    arrival(&world, &providers, "corp", zitadel).await.shows(200, NEW_ACCOUNT);
    assert!(arrival(&world, &providers, "corp", json!({ "aud": ["our-id"] })).await.has_code());
}

#[tokio::test]
async fn userinfo_can_verify_the_id_tokens_address_and_no_other() {
    let (world, providers) = Providers::world(&[]).await;
    let from_okta = async |verified: Value, userinfo: Value| {
        let changes = json!({ "in_token": { "email_verified": verified }, "userinfo": userinfo });
        arrival(&world, &providers, "corp", changes).await
    };
    for (in_token, userinfo) in [
        (Value::Null, json!({ "email_verified": false })),
        (Value::Null, json!({ "email_verified": null })),
        (Value::Null, json!({ "email": BOB })),
        (Value::Null, json!({ "email": null })),
        (Value::Null, json!({ "sub": "someone else" })),
        (Value::Null, json!("down")),
        (json!(false), json!({})),
    ] {
        from_okta(in_token, userinfo).await.shows(200, BY_MAIL).shows(200, ADA);
    }
    assert_eq!(world.database.count("users").await, 0);
    from_okta(Value::Null, json!({ "email": "Ada@Example.com" })).await.shows(200, NEW_ACCOUNT);
    assert!(from_okta(Value::Null, json!("down")).await.has_code());
    // With no address in the ID token there is nothing to go on.
    arrival(&world, &providers, "corp", json!({ "userinfo": "down" })).await.shows(200, FAILED);
}
