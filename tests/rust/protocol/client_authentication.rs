//! How clients prove who they are, and which origins may call.

use reqwest::Method;

use crate::support::*;

/// Revoking a token that does not exist succeeds for any client that has authenticated.
async fn status_for(world: &World, basic: Option<(&str, &str)>, fields: &[(&str, &str)]) -> u16 {
    let request = world
        .front
        .request(Method::POST, "/oauth/revoke")
        .form(&overlay(&[("token", "none")], fields));
    Reply::to(
        basic
            .into_iter()
            .fold(request, |request, (id, secret)| request.basic_auth(id, Some(secret))),
    )
    .await
    .status
}

#[tokio::test]
async fn a_secret_works_by_basic_or_in_the_body_but_not_both() {
    let world = World::new().await;
    let secret = world.add_client("my-app_1", json!({})).await.secret.unwrap();
    let escaped = secret.replace('_', "%5F").replace('-', "%2D");
    assert_eq!(status_for(&world, Some(("my-app_1", &secret)), &[]).await, 200);
    assert_eq!(
        status_for(&world, Some(("my%2Dapp%5F1", &escaped)), &[("client_id", "my-app_1")]).await,
        200
    );
    assert_eq!(
        status_for(&world, None, &[("client_id", "my-app_1"), ("client_secret", &secret)]).await,
        200
    );
    assert_eq!(
        status_for(&world, Some(("my-app_1", &secret)), &[("client_secret", &secret)]).await,
        400
    );
    assert_eq!(
        status_for(&world, Some(("my-app_1", &secret)), &[("client_id", "bank")]).await,
        401
    );
    for basic in [
        ("my-app_1", "wrong"),
        ("my-app_1", ""),
        ("bank", &secret),
        ("nobody", &secret),
        ("%00", "x"),
    ] {
        assert_eq!(status_for(&world, Some(basic), &[]).await, 401, "{basic:?}");
    }
    let bare = App { secret: None, ..world.app.clone() }.refresh("x").await;
    bare.is_refused(401, "invalid_client");
    assert!(bare.header("www-authenticate").unwrap().starts_with("Basic"));
}

#[tokio::test]
async fn a_public_client_signs_in_with_no_secret_and_cannot_introspect() {
    let world = World::new().await;
    world.add_user(ADA).await;
    let app = world.add_client("spa", json!({ "public": true })).await;
    assert_eq!(app.secret, None);
    let tokens = app.sign_in(&world.browser(), ADA, &[]).await;
    app.refresh(&tokens.refresh).await.ok();
    app.call("introspect", &[("token", &tokens.access)]).await.is_refused(401, "invalid_client");
    assert_eq!(status_for(&world, Some(("spa", "made up")), &[]).await, 401);
}

#[tokio::test]
async fn an_old_secret_works_for_the_overlap_only() {
    let world = World::new().await;
    let rotate = async |overlap: u64| {
        let made = world
            .admin("POST /clients/bank/rotate-secret", json!({ "overlap_seconds": overlap }))
            .await;
        made.ok()["client_secret"].as_str().unwrap().to_owned()
    };
    let works = async |secret: &str| status_for(&world, Some(("bank", secret)), &[]).await == 200;
    let (old, new) = (world.app.secret.clone().unwrap(), rotate(HOUR).await);
    assert!(works(&old).await && works(&new).await);
    world.wait(HOUR);
    assert!(!works(&old).await && works(&new).await);
    let newest = rotate(0).await;
    assert!(!works(&new).await && works(&newest).await);
}

#[tokio::test]
async fn a_signed_assertion_works_once_and_only_if_every_claim_is_right() {
    let world = World::new().await;
    let (rsa, p256) = (Signer::rsa("r"), Signer::p256("p"));
    let app =
        world.add_client("signer", json!({ "jwks": { "keys": [rsa.jwk(), p256.jwk()] } })).await;
    assert_eq!(app.secret, None);
    let good = |changes: Value| {
        merge(
            json!({ "iss": "signer", "sub": "signer", "aud": ISSUER, "jti": random_name(), "exp": world.now() + MINUTE }),
            &changes,
        )
    };
    let status = async |token: &str| {
        let kind =
            ("client_assertion_type", "urn:ietf:params:oauth:client-assertion-type:jwt-bearer");
        status_for(&world, None, &[kind, ("client_assertion", token)]).await
    };
    for token in [
        rsa.sign(&good(json!({ "iat": world.now() + 45 }))),
        rsa.sign_with(&json!({ "alg": "PS256" }), &good(json!({}))),
        p256.sign(&good(json!({ "aud": [format!("{ISSUER}/oauth/token")] }))),
    ] {
        let mut statuses = join_all((0..5).map(|_| status(&token))).await;
        statuses.sort_unstable();
        assert_eq!(statuses, [200, 401, 401, 401, 401]);
    }
    for changes in [
        json!({ "aud": "https://other.test" }),
        json!({ "aud": [ISSUER, "https://other.test"] }),
        json!({ "iss": "bank" }),
        json!({ "iss": "bank", "sub": "bank" }),
        json!({ "exp": world.now() - MINUTE }),
        json!({ "exp": world.now() + DAY }),
        json!({ "exp": null }),
        json!({ "jti": null }),
        json!({ "nbf": world.now() + 10 * MINUTE }),
        json!({ "iat": world.now() + 5 * MINUTE }),
    ] {
        assert_eq!(status(&p256.sign(&good(changes.clone()))).await, 401, "{changes}");
    }
    assert_eq!(status(&Signer::p256("p").sign(&good(json!({})))).await, 401);
    assert_eq!(status(&p256.sign_with(&json!({ "alg": "none" }), &good(json!({})))).await, 401);
    assert_eq!(status_for(&world, None, &[("client_id", "signer")]).await, 401);
    let private = json!({ "jwks": { "keys": [merge(p256.jwk(), &json!({ "d": "AA" }))] } });
    assert!(world.admin("PATCH /clients/signer", private).await.body.contains("private key"));
}

#[tokio::test]
async fn cors_is_for_the_origins_of_public_clients_only() {
    let world = World::new().await;
    let spa = json!({ "public": true, "redirect_uris": ["https://spa.test/cb"], "allowed_origins": ["https://more.test"] });
    let spa = world.add_client("spa", spa).await;
    for (origin, allowed) in [
        ("https://spa.test", true),
        ("https://more.test", true),
        ("https://app.example.test", false),
        ("https://spa.test:444", false),
        ("null", false),
    ] {
        for request in [
            world.front.request(Method::OPTIONS, "/oauth/token"),
            world.front.request(Method::GET, "/oauth/userinfo"),
            spa.calling("token", &[]),
            spa.calling("revoke", &[("token", "x")]),
        ] {
            let reply = Reply::to(request.header("origin", origin)).await;
            assert_eq!(reply.header("access-control-allow-origin"), allowed.then_some(origin));
            assert_eq!(reply.header("access-control-allow-credentials"), None);
        }
    }
    for request in
        [world.app.calling("token", &[]), world.front.request(Method::GET, &spa.authorize(&[]))]
    {
        assert_eq!(
            Reply::to(request.header("origin", "https://spa.test"))
                .await
                .header("access-control-allow-origin"),
            None
        );
    }
}
