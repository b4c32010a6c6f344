//! `user export`, and reading it back.

use super::*;

#[tokio::test]
async fn an_export_is_read_back_with_the_same_ids_and_passwords() {
    let (source, target) = (World::new().await, World::new().await);
    source
        .admin(
            "POST /users",
            json!({ "email": ADA, "password": "a p\u{e4}ssword of ours", "roles": ["b", "a"] }),
        )
        .await
        .ok();
    source.order(&format!("POST /users/{}/disable", source.add_user(BOB).await)).await;
    let many: Vec<_> = (0..1100)
        .map(|n| json!({ "id": n, "email": format!("u{n}@x.test"), "password": HORSE }))
        .collect();
    import(&source, lines(&many), &[]).await.ok();

    assert_eq!(
        source.run(&["user", "export", "all.jsonl", "--json"]).await.json()["exported"],
        1102
    );
    source.run(&["user", "export", "all.jsonl"]).await.fails_with("cannot create");
    let exported = std::fs::read_to_string(source.folder.path().join("all.jsonl")).unwrap();
    import(&target, &exported, &[]).await.ok();
    assert_eq!(target.run(&["user", "export"]).await.ok(), exported);
    assert!(
        signs_in(&target, ADA, "a pa\u{308}ssword of ours").await
            && signs_in(&target, "u1099@x.test", "correct horse").await
    );
    assert!(!signs_in(&target, BOB, PASSWORD).await);
}
