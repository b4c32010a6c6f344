//! The stylesheets, scripts and logos, under names that change with their contents.

use std::{collections::HashMap, sync::Arc};

use poem::{
    Request, Response, Route, get,
    http::{StatusCode, header},
};
use rust_embed::Embed;

use super::{
    Site,
    reply::{Reply, Stop},
};
use crate::{config::Brand, crypto::sha256};

#[derive(Embed)]
#[folder = "assets/static"]
struct Static;

pub struct Assets {
    files: HashMap<String, Vec<u8>>,
    paths: HashMap<String, String>,
}

impl Assets {
    pub fn new(brand: &Brand) -> Self {
        let mut assets = Self { files: HashMap::new(), paths: HashMap::new() };
        for name in Static::iter() {
            let mut bytes =
                Static::get(&name).map(|file| file.data.into_owned()).unwrap_or_default();
            if name == "site.css" {
                // In the file, since the policy allows no inline style.
                let (accent, ink) = (brand.accent, brand.accent.ink());
                bytes.extend(format!(":root{{--accent:{accent};--on-accent:{ink}}}\n").bytes());
            }
            assets.add(&name, bytes);
        }
        if let Some(stylesheet) = &brand.stylesheet {
            assets.add("brand.css", stylesheet.clone().into_bytes());
        }
        let logos = brand.logo.iter().chain(brand.client_logos.values());
        for image in logos.flat_map(|logo| std::iter::once(&logo.light).chain(&logo.dark)) {
            assets.files.insert(image.path.clone(), image.bytes.clone());
        }
        assets
    }

    fn add(&mut self, name: &str, bytes: Vec<u8>) {
        let (stem, extension) = name.rsplit_once('.').unwrap_or((name, ""));
        let path = format!("/assets/{stem}.{}.{extension}", hex::encode(&sha256(&bytes).0[..5]));
        self.paths.insert(name.to_owned(), path.clone());
        self.files.insert(path, bytes);
    }

    /// Empty if there is no such asset.
    pub fn path(&self, name: &str) -> &str {
        self.paths.get(name).map_or("", String::as_str)
    }
}

pub fn routes(routes: Route, site: &Arc<Site>) -> Route {
    routes.at("/assets/:name", get(site.handle(serve)))
}

async fn serve(site: Arc<Site>, request: Request) -> Reply {
    let path = request.uri().path();
    let missing = Stop::Status(StatusCode::NOT_FOUND, "There is nothing at this address.");
    let bytes = site.assets.files.get(path).ok_or(missing)?;
    let media_type = match path.rsplit('.').next() {
        Some("css") => "text/css; charset=utf-8",
        Some("js") => "text/javascript; charset=utf-8",
        Some("svg") => "image/svg+xml",
        Some("png") => "image/png",
        Some("webp") => "image/webp",
        _ => "image/jpeg",
    };
    Ok(Response::builder()
        .content_type(media_type)
        .header(header::CACHE_CONTROL, "public, max-age=31536000, immutable")
        .body(bytes.clone()))
}
