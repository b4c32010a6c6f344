//! Finding users, by the API and by the command.

use crate::support::*;

/// Every page of a search, `limit` at a time.
async fn ids(world: &World, query: &[(&str, &str)], limit: usize) -> Vec<String> {
    let (mut found, mut cursor) = (Vec::new(), String::new());
    loop {
        let page =
            world.order(&format!("GET /users?limit={limit}&{}{cursor}", encode(query))).await;
        found.extend(
            page["items"]
                .as_array()
                .unwrap()
                .iter()
                .map(|user| user["id"].as_str().unwrap().to_owned()),
        );
        let Some(next) = page["next_cursor"].as_str() else { return found };
        cursor = format!("&cursor={next}");
    }
}

async fn import(world: &World, rows: &str) {
    world
        .run(&[
            "user",
            "import",
            &world.file("users.csv", format!("id,email,name,disabled,verified\n{rows}")),
        ])
        .await
        .ok();
}

#[tokio::test]
async fn an_id_an_address_or_any_words_of_a_name_find_each_user_once() {
    let world = World::new().await;
    let rows = "1,dan@x.test,Dan Smith Okoro,0,1\n2,okoro@x.test,Okoro Okoro-Okorocha,1,1\n3,c@x.test,Éva (Dani) Ørsted-Smith,1,0\n\
        Okoro,d@x.test,Ngozi Okoro,0,0\n5,e@x.test,100% a_b,0,1\n";
    import(&world, rows).await;
    for (query, filter, expected) in [
        ("okoro", None, "2 1 Okoro"),
        ("Okoro", None, "Okoro 2 1"),
        ("SMI", None, "1 3"),
        ("dan", None, "1 3"),
        ("dan  okoro", None, "1"),
        ("okoro dan", None, "1"),
        ("Okoro, Dan", None, "1"),
        ("smith dan", None, "3 1"),
        ("ørsted e\u{301}va", None, "3"),
        ("DAN@x.test", None, "1"),
        ("koro", None, ""),
        ("%", None, ""),
        ("a_", None, "5"),
        ("-", None, ""),
        ("", Some("disabled"), "3 2"),
        ("", Some("unverified"), "3 Okoro"),
        ("Okoro", Some("disabled"), "2"),
        ("smith", Some("unverified"), "3"),
        ("", Some("locked"), ""),
    ] {
        let asked: Vec<_> =
            [("q", query)].into_iter().chain(filter.map(|name| ("filter", name))).collect();
        for limit in [1, 2, 50] {
            assert_eq!(
                ids(&world, &asked, limit).await.join(" "),
                expected,
                "{query} {filter:?} by {limit}"
            );
        }
    }
    assert_eq!(world.admin("GET /users?filter=odd", Value::Null).await.status, 400);
    let listed =
        world.run(&["user", "list", "smith", "--filter", "disabled", "--json"]).await.json();
    assert_eq!((listed.as_array().unwrap().len(), &listed[0]["id"]), (1, &json!("3")));

    world.admin("PATCH /users/1", json!({ "name": "Dan Reyes" })).await.ok();
    assert_eq!(
        [ids(&world, &[("q", "smith")], 9).await, ids(&world, &[("q", "reyes")], 9).await],
        [["3"], ["1"]]
    );
    world.order("DELETE /users/1").await;
    assert!(!world.database.dump().await.contains("reyes"));
}

#[tokio::test]
async fn a_rare_match_among_many_near_ones_is_reached_page_by_page() {
    let world = World::new().await;
    let many: String = (0..2500).map(|n| format!("a{n},u{n}@x.test,Al Smith,0,1\n")).collect();
    import(&world, &format!("{many}z,z@x.test,Zed J Smith,0,1\n")).await;
    assert_eq!(ids(&world, &[("q", "zed smith")], 50).await, ["z"]);
    assert_eq!(world.run(&["user", "list", "zed smith", "--json"]).await.json()[0]["id"], "z");
}
