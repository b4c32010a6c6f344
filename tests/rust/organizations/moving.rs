//! Organizations in a user's download, an export, and the files of Clerk and Better Auth.

use crate::support::*;

async fn import(world: &World, files: &[(&str, Value)], flags: &[&str]) -> Run {
    let paths = Vec::from_iter(files.iter().map(|(name, rows)| world.file(name, rows.to_string())));
    let arguments = ["user", "import"].into_iter().chain(paths.iter().map(String::as_str));
    world.run(&Vec::from_iter(arguments.chain(flags.iter().copied()))).await
}

#[tokio::test]
async fn a_users_download_has_their_memberships_and_their_deletion_ends_them() {
    let world = World::with(&[FIRMS]).await;
    let (owner, admin) = (world.firm("acme").await, world.member("acme", "admin").await);
    world.change_firm("acme", json!({ "private_metadata": { "stripe": "cus_1" } })).await;
    let link = admin.invite(&world, "acme", BOB, "member").await;
    world.prove(&admin.browser).await;
    let file = admin.browser.post("/account/export", &[]).await;
    assert_eq!(file.ok()["organizations"][0]["roles"], json!(["admin"]), "{}", file.body);
    assert!(!file.body.contains("cus_1") && !file.body.contains(&owner.email));
    world.order(&format!("DELETE /users/{}", admin.id)).await;
    assert_eq!(
        (world.listed("acme", "members").await.len(), world.browser().open(&link).await.status),
        (1, 400)
    );
    assert!(!owner.open("acme/activity.csv").await.body.contains(&admin.email));
}

#[tokio::test]
async fn an_export_is_read_back_whole_and_a_second_import_changes_nothing() {
    let (source, target) = (World::with(&[FIRMS]).await, World::with(&[FIRMS]).await);
    source
        .admin("PUT /organization-roles/bookkeeper", json!({ "permissions": ["ledger:write"] }))
        .await
        .ok();
    let (owner, removed) = (source.firm("acme").await, source.member("acme", "member").await);
    source.member("acme", "bookkeeper").await;
    owner.post("acme/remove", &[("id", &removed.id)]).await.shows(200, "Removed");
    source.open_domain("acme", "acme.test", "join").await;
    source.change_firm("acme", json!({ "min_acr": "mfa", "metadata": { "plan": "pro" }, "private_metadata": { "stripe": "cus_1" } })).await;
    let file = source.file("here", "").replace("here", "all.jsonl");
    source.run(&["user", "export", &file]).await.ok();
    for _ in 0..2 {
        target.run(&["user", "import", &file]).await.ok();
        assert_eq!(target.state_of("acme").await, source.state_of("acme").await);
    }
    assert_eq!(
        target.order("GET /organization-roles").await,
        source.order("GET /organization-roles").await
    );
    let (browser, _) = target.visit(&removed.email).await;
    assert_eq!(browser.open("/organizations/join?id=acme").await.status, 404);
}

#[tokio::test]
async fn clerks_memberships_come_in_and_the_creator_becomes_the_owner() {
    let world = World::with(&[FIRMS]).await;
    let firm = json!({
        "object": "organization", "id": "org_1", "name": "Acme", "slug": "acme", "created_by": "user_2",
        "public_metadata": { "plan": "pro" }, "private_metadata": {}, "created_at": 1_700_000_000_000_u64,
    });
    let seats = [("user_1", "org:admin"), ("user_2", "org:admin"), ("user_3", "org:billing")].map(|(user, role)| {
        let permissions = if role == "org:billing" { vec!["org:invoices:read", "org:sys_memberships:read"] } else { vec![] };
        json!({
            "object": "organization_membership", "id": format!("orgmem_{user}"), "role": role, "permissions": permissions,
            "organization": firm, "public_user_data": { "user_id": user },
        })
    });
    let users = [1, 2, 3].map(|n| json!({ "id": format!("user_{n}"), "primary_email_address": format!("u{n}@x.test"), "verified_email_addresses": format!("u{n}@x.test") }));
    let files = [
        ("members.json", json!({ "data": seats[..2], "total_count": 3 })),
        ("users.json", json!(users)),
    ];
    let assumed = ["--assume=no-bans", "--assume=no-second-factors"];
    import(&world, &files, &assumed).await.fails_with("2 of the 3 members of acme");
    let last_page = json!({ "data": seats[2..], "total_count": 3 });
    let files = [files[0].clone(), files[1].clone(), ("more.json", last_page)];
    import(&world, &files, &[assumed[0], assumed[1], "--dry-run"]).await.ok();
    assert_eq!(world.database.count("organizations").await, 0);
    import(&world, &files, &assumed).await.ok();
    let roles =
        join_all(["user_1", "user_2", "user_3"].map(|user| world.roles("org_1", user))).await;
    assert_eq!(json!(roles), json!([["admin"], ["admin", "owner"], ["billing"]]));
    assert_eq!(world.order("GET /organizations/acme").await["metadata"]["plan"], "pro");
    assert_eq!(
        world
            .database
            .value("SELECT permissions FROM organization_roles WHERE name = 'billing'")
            .await,
        "org:invoices:read"
    );
}

#[tokio::test]
async fn better_auths_tables_come_in_and_each_firm_whole_or_not_at_all() {
    let world = World::with(&[FIRMS]).await;
    let created = "2025-03-01T10:00:00.000Z";
    let users = ["u1", "u2"].map(|id| json!({ "id": id, "name": id, "email": format!("{id}@x.test"), "emailVerified": true, "createdAt": created }));
    let firm = |id: &str, slug: &str| json!({ "id": id, "name": slug, "slug": slug, "logo": null, "metadata": "{\"plan\":\"pro\"}", "createdAt": created });
    let seat = |firm: &str, user: &str, role: &str| json!({ "id": format!("{firm}{user}"), "organizationId": firm, "userId": user, "role": role, "createdAt": created });
    let mut files = [
        ("user.json", json!(users)),
        ("organization.json", json!([firm("o1", "acme"), firm("o2", "birch")])),
        (
            "member.json",
            json!([
                seat("o1", "u1", "owner"),
                seat("o1", "u2", "admin,member"),
                seat("o2", "u2", "member")
            ]),
        ),
    ];
    import(&world, &files, &[]).await.fails_with("birch has nobody to own it");
    assert_eq!(world.database.count("users").await, 0);
    files[2].1[2] = seat("o2", "u2", "owner");
    files[1].1[1] = firm("o2", "ACME");
    import(&world, &files, &["--dry-run"]).await.fails_with("o1 and o2 both have the slug acme");
    files[1].1[1] = firm("o2", "birch");
    for (wrong, cause) in [
        (seat("o1", "u2", "Sales Manager"), "user u2 in o1"),
        (seat("o1", "u3", "member"), "u3 is not a user here"),
    ] {
        files[2].1[1] = wrong;
        assert!(import(&world, &files, &["--skip-invalid"]).await.err.contains(cause), "{cause}");
        assert_eq!(world.database.rows("SELECT slug FROM organizations").await, [["birch"]]);
    }
    files[2].1[1] = seat("o1", "u2", "admin,member");
    import(&world, &files, &[]).await.ok();
    assert_eq!(
        json!([world.roles("acme", "u2").await, world.roles("birch", "u2").await]),
        json!([["admin", "member"], ["owner"]])
    );
    assert_eq!(world.order("GET /organizations/acme").await["private_metadata"]["plan"], "pro");
}
