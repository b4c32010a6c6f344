//! A new API key or new recovery codes. They outlast a reload, since a phone reloads a tab that was
//! left for a password manager, but not the button that says they are saved.

use serde::{Serialize, de::DeserializeOwned};

use crate::{
    domain::base::with_query,
    flows::{receipts, receipts::Reader},
    http::{pages::Page, reply::Reply},
};

/// Leads to the page at `address`, which shows it.
pub async fn hand_over(
    page: &Page,
    address: &str,
    secret: impl Serialize + DeserializeOwned,
) -> Reply {
    let receipt = receipts::keep(page.app(), &page.visit, Reader::Session, secret).await?;
    Ok(page.go_to(&with_query(address, &[("page", receipt.expose())])))
}

/// `render` is also given the address of its button, which forgets the secret and leads `onward`.
pub async fn show<T: Serialize + DeserializeOwned>(
    page: &Page,
    onward: &str,
    render: impl AsyncFnOnce(T, String) -> Reply,
) -> Reply {
    let (app, receipt) = (page.app(), page.params.text("page"));
    if page.params.get("saved").is_some() {
        receipts::discard::<T>(app, &page.visit, receipt).await?;
        return Ok(page.go_to(onward));
    }
    match receipts::fetch(app, &page.visit, Reader::Session, receipt).await? {
        Some(secret) => {
            render(secret, with_query(&page.here().unwrap_or_default(), &[("saved", "yes")])).await
        }
        None => page.dead_end(
            page.say("expired"),
            page.say("secret-gone"),
            (page.say("continue"), onward),
        ),
    }
}
