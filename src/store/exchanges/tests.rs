//! Holding the writer forces exchanges into one batch, which no test over HTTP can be sure of.

use futures_util::{FutureExt, future::join_all};

use crate::{
    domain::{
        account::SessionTimes,
        base::{Digest, GrantId, SessionId, Timestamp, UserId},
        oauth::{Exchange, LastRotation, Redemption, Renewal},
    },
    store::{Location, Store, engine::query::sql},
};

const FIRST: Digest = Digest([0; 32]);

/// Each has a session of the same id.
async fn add_grants(store: &Store, grants: &[(&str, Option<Digest>, bool)]) {
    let tx = store.begin().await.unwrap();
    for statement in [
        "INSERT INTO users (id, email, name, password_normalized, email_verified, disabled, roles,
           epoch, created_at, updated_at, name_key) VALUES ('u', '', '', 1, 1, 0, '[]', 0, 0, 0, '')",
        "INSERT INTO clients (id, settings, created_at) VALUES ('c', '{}', 0)",
    ] {
        sql(statement).run(&tx).await.unwrap();
    }
    for (id, token, revoked) in grants {
        let session = sql(
            "INSERT INTO sessions (id, digest, user_id, authentication, ip, user_agent, created_at,
           last_used_at, expires_at) VALUES ($1, $1, 'u', '', NULL, NULL, 0, 0, 0)",
        );
        session.bind(id).run(&tx).await.unwrap();
        let grant = sql("INSERT INTO grants (id, client_id, user_id, session_id, terms, offline,
               revoked, code_digest, refresh_digest, expires_at)
             VALUES ($1, 'c', 'u', $1, '', 0, $3, $1, $2, 0)");
        grant.bind(id).bind(token).bind(revoked).run(&tx).await.unwrap();
    }
    tx.commit().await.unwrap();
}

fn redeem(grant: &str, mark: u8) -> Exchange {
    let (digest, until) = (Digest([mark; 32]), Timestamp(mark.into()));
    let (grant, user) = (GrantId(grant.into()), UserId("u".into()));
    Exchange::Code(Redemption {
        grant,
        user,
        family: digest,
        successor: digest,
        until,
        key_binding: None,
    })
}

fn renew(grant: &str, mark: u8) -> Exchange {
    let at = Timestamp(mark.into());
    let times = SessionTimes { created_at: at, last_used_at: at, expires_at: at };
    Exchange::Token(Renewal {
        grant: GrantId(grant.into()),
        rotation: LastRotation { replaced: FIRST, salt: vec![mark], at },
        successor: Digest([mark; 32]),
        session_use: Some((SessionId(grant.into()), times)),
        until: Some(at),
        key_binding: None,
    })
}

/// The marks on the grant's token, on its expiry and on its session's expiry.
async fn marks(store: &Store, grant: &str) -> [i64; 3] {
    let query = sql("SELECT refresh_digest, g.expires_at, s.expires_at
         FROM grants g JOIN sessions s USING (id) WHERE id = $1");
    let (token, (grant, session)): (Digest, _) = query.bind(grant).one(store).await.unwrap();
    [token.0[0].into(), grant, session]
}

#[tokio::test]
async fn a_batch_stores_each_winner_whole_and_nothing_of_anyone_else() {
    let folder = tempfile::tempdir().unwrap();
    let store = Store::open(&Location::Sqlite(folder.path().join("db")), 1).await.unwrap();
    let tokens = ["token", "raced token", "hung up"].map(|id| (id, Some(FIRST), false));
    let codes = ["code", "raced code"].map(|id| (id, None, false));
    add_grants(&store, &[&tokens[..], &codes, &[("revoked", Some(FIRST), true)]].concat()).await;

    let held = store.begin().await.unwrap();
    assert!(store.exchange(renew("hung up", 9), || ()).now_or_never().is_none());
    let batch = [
        renew("token", 1),
        redeem("code", 2),
        renew("revoked", 3),
        renew("raced token", 4),
        redeem("raced code", 5),
        redeem("raced code", 6),
        renew("raced token", 7),
    ];
    let marked = batch.map(|exchange| {
        let mark = i64::from(exchange.successor().0[0]);
        store.exchange(exchange, move || mark)
    });
    let (results, ()) = tokio::join!(biased; join_all(marked), async { drop(held) });
    let results: Vec<_> = results.into_iter().map(Result::unwrap).collect();

    assert_eq!(results[..3], [Some(1), Some(2), None]);
    let (token, code) = (results[3].xor(results[6]).unwrap(), results[4].xor(results[5]).unwrap());
    for (grant, expected) in [
        ("token", [1; 3]),
        ("code", [2, 2, 0]),
        ("raced token", [token; 3]),
        ("raced code", [code, code, 0]),
        ("revoked", [0; 3]),
        ("hung up", [0; 3]),
    ] {
        assert_eq!(marks(&store, grant).await, expected, "{grant}");
    }
}
