//! Rotating and revoking signing keys.

use crate::support::*;

async fn published(world: &World) -> Vec<Value> {
    world.front.get("/oauth/jwks").await.ok()["keys"]
        .as_array()
        .unwrap()
        .iter()
        .map(|key| key["kid"].clone())
        .collect()
}

fn signer(token: &str) -> Value {
    jwt_part(token, 0)["kid"].clone()
}

#[tokio::test]
async fn a_key_is_published_before_use_and_kept_while_its_tokens_may_come_back() {
    let world = World::new().await;
    let (_, browser, first) = world.ada().await;
    for _ in 0..2 {
        world.order("POST /signing-keys/rotate").await;
    }
    let announced = published(&world).await;
    assert_eq!(announced.len(), 4);
    world.wait(55 * MINUTE);
    let before = world.app.sign_in(&browser, ADA, &[]).await;
    assert_eq!(
        [signer(&before.id), signer(&before.access)],
        [signer(&first.id), signer(&first.access)]
    );

    world.wait(6 * MINUTE);
    let after = Tokens::of(&world.app.refresh(&first.refresh).await);
    assert!(
        signer(&after.id) != signer(&first.id)
            && announced.contains(&signer(&after.id))
            && announced.contains(&signer(&after.access))
    );
    world.app.assert_live(&before).await;

    let as_hint = format!("/oauth/logout?id_token_hint={}", before.id);
    for (days, keys, status) in [(30, 4, 200), (1, 2, 400)] {
        world.wait(days * DAY);
        world.maintain().await;
        assert_eq!(
            (published(&world).await.len(), browser.open(&as_hint).await.status),
            (keys, status)
        );
    }
}

#[tokio::test]
async fn keys_rotate_on_schedule_once_however_many_replicas_there_are() {
    let world = World::new().await;
    for (days, keys) in [(89, 2), (1, 4), (1, 4)] {
        world.wait(days * DAY);
        world.maintain().await;
        assert_eq!(published(&world).await.len(), keys);
    }
}

#[tokio::test]
async fn a_revocation_refuses_what_the_old_keys_signed_and_keeps_users_signed_in() {
    let world = World::new().await;
    let (_, browser, tokens) = world.ada().await;
    world.app.assert_live(&tokens).await;
    let old = published(&world).await;
    world.run(&["key", "revoke"]).await.ok();
    for _replica in 0..2 {
        assert_eq!(world.app.userinfo(&tokens.access).await.status, 401);
    }
    assert!(published(&world).await.iter().all(|key| !old.contains(key)));
    assert_eq!(
        browser.open(&format!("/oauth/logout?id_token_hint={}", tokens.id)).await.status,
        400
    );
    world.app.assert_live(&Tokens::of(&world.app.refresh(&tokens.refresh).await)).await;
}
