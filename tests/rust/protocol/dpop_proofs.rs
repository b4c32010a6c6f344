//! What makes a DPoP proof good (RFC 9449 §4.3).

use crate::support::*;

const MACHINE: [(&str, &str); 1] = [("grant_type", "client_credentials")];

async fn world_with_a_service() -> (World, App) {
    let world = World::new().await;
    let service = world.add_client("service", json!({ "machine_scopes": ["m"] })).await;
    (world, service)
}

#[tokio::test]
async fn a_proof_passes_only_if_every_part_is_right() {
    let (world, service) = world_with_a_service().await;
    let (key, rsa, now) = (Signer::p256("k"), Signer::rsa("r"), world.now());
    for (key, header, changes) in [
        (&key, json!({}), json!({ "iat": now + 50 })),
        (&key, json!({}), json!({ "iat": now - 30 })),
        (&key, json!({}), json!({ "htu": "HTTPS://ID.example.test:443/oauth/token?a#b" })),
        (&rsa, json!({}), json!({})),
        (&rsa, json!({ "alg": "RS256" }), json!({})),
    ] {
        let proof = key.proof_with(&world, "token", header, changes);
        let answer = service.call_with_proof("token", &MACHINE, &proof).await.ok();
        assert_eq!(answer["token_type"], "DPoP");
        assert_eq!(
            claims(answer["access_token"].as_str().unwrap())["cnf"],
            json!({ "jkt": key.thumbprint() })
        );
    }
    let bad_headers = [
        json!({ "typ": "JWT" }),
        json!({ "alg": "none" }),
        json!({ "alg": "HS256" }),
        json!({ "jwk": null }),
        json!({ "jwk": Signer::p256("k").jwk() }),
        json!({ "jwk": merge(key.jwk(), &json!({ "d": "AA" })) }),
        json!({ "crit": ["x"] }),
    ];
    let bad_claims = [
        json!({ "jti": null }),
        json!({ "jti": "" }),
        json!({ "jti": "x".repeat(8192) }),
        json!({ "htm": "GET" }),
        json!({ "htu": format!("{ISSUER}/oauth/par") }),
        json!({ "htu": "https://other.test/oauth/token" }),
        json!({ "iat": null }),
        json!({ "iat": now - 61 }),
        json!({ "iat": now + 2 * MINUTE }),
        json!({ "iat": 1e300 }),
    ];
    let proofs =
        (bad_headers.map(|header| key.proof_with(&world, "token", header, json!({}))).into_iter())
            .chain(bad_claims.map(|claims| key.proof_with(&world, "token", json!({}), claims)))
            .chain(["", "a.b.c"].map(str::to_owned));
    for proof in proofs {
        service
            .call_with_proof("token", &MACHINE, &proof)
            .await
            .is_refused(400, "invalid_dpop_proof");
    }
    let twice = service.calling("token", &MACHINE).header("dpop", key.proof(&world, "token"));
    Reply::to(twice.header("dpop", key.proof(&world, "token")))
        .await
        .is_refused(400, "invalid_dpop_proof");
}

#[tokio::test]
async fn a_proof_works_once_on_any_replica_for_as_long_as_it_lasts() {
    let (world, service) = world_with_a_service().await;
    let early = json!({ "iat": world.now() + 55 });
    let proof = Signer::p256("k").proof_with(&world, "token", json!({}), early);
    let replies =
        join_all((0..20).map(|_| service.call_with_proof("token", &MACHINE, &proof))).await;
    assert_eq!(replies.iter().filter(|reply| reply.status == 200).count(), 1);
    for _ in 0..4 {
        world.pass(50).await;
        service
            .call_with_proof("token", &MACHINE, &proof)
            .await
            .is_refused(400, "invalid_dpop_proof");
    }
    assert_eq!(world.database.count("spent_tokens").await, 0);
}

#[tokio::test]
async fn neither_a_stranger_with_a_proof_nor_a_client_without_one_leaves_a_row() {
    let world = World::new().await;
    let (_, _, tokens) = world.ada().await;
    let refreshed = world.app.refresh(&tokens.refresh).await.ok();
    assert_eq!(refreshed["token_type"], "Bearer");
    assert_eq!(claims(refreshed["access_token"].as_str().unwrap()).get("cnf"), None);

    let (spa, key) = (world.add_client("spa", json!({ "public": true })).await, Signer::p256("k"));
    for fields in [&redeeming("made up")[..], &refreshing(&tokens.refresh)] {
        spa.call_with_proof("token", fields, &key.proof(&world, "token"))
            .await
            .is_refused(400, "invalid_grant");
    }
    assert_eq!(world.database.count("spent_tokens").await, 0);
}

#[tokio::test]
async fn a_client_can_be_made_to_send_one_and_a_browser_may() {
    let world = World::with(&[("DYNAMIC_CLIENTS", "on")]).await;
    let strict = json!({ "machine_scopes": ["m"], "require_dpop": true });
    let service = world.add_client("service", strict).await;
    service.call("token", &MACHINE).await.is_refused(400, "invalid_dpop_proof");
    service
        .call_with_proof("token", &MACHINE, &Signer::p256("k").proof(&world, "token"))
        .await
        .ok();
    let agent = world.register(json!({ "dpop_bound_access_tokens": true })).await;
    agent.refresh("x").await.is_refused(400, "invalid_dpop_proof");

    let preflight = Reply::to(world.front.request(reqwest::Method::OPTIONS, "/oauth/token")).await;
    assert!(preflight.header("access-control-allow-headers").unwrap().contains("DPoP"));
    let metadata = world.front.get("/.well-known/openid-configuration").await.ok();
    assert_eq!(metadata["dpop_signing_alg_values_supported"], json!(["RS256", "PS256", "ES256"]));
}
