//! The operator's name, look and links.

use std::{collections::HashMap, io::Read, path::Path};

use derive_more::Display;
use url::Url;

use super::{languages::visible_files, reader::Reader, text_file};
use crate::{
    domain::{
        account::{Name, Refusal},
        base::is_secure,
    },
    language::Words,
};

const MAX_FILE_BYTES: u64 = 512 * 1024;
const MAX_CLIENT_LOGOS: usize = 100;
const MAX_LINK_BYTES: usize = 500;

pub struct Brand {
    pub name: String,
    pub accent: Colour,
    pub logo: Option<Logo>,
    /// By client id.
    pub client_logos: HashMap<String, Logo>,
    pub stylesheet: Option<String>,
    pub support: Option<Url>,
    pub terms: Option<Url>,
    /// Users have to accept it.
    pub terms_version: Option<String>,
    pub privacy: Option<Url>,
}

pub struct Logo {
    pub light: Image,
    pub dark: Option<Image>,
}

pub struct Image {
    /// Named for its contents, like every asset.
    pub path: String,
    pub bytes: Vec<u8>,
}

#[derive(Clone, Copy, Display)]
#[display("#{}", hex::encode(_0))]
pub struct Colour([u8; 3]);

pub fn read(env: &Reader) -> Brand {
    let light = env.optional("ANTEROOM_LOGO_FILE", |path| image(path.as_ref()));
    let dark =
        env.optional("ANTEROOM_DARK_LOGO_FILE", |path| match env.is_set("ANTEROOM_LOGO_FILE") {
            true => image(path.as_ref()),
            false => Err("set ANTEROOM_LOGO_FILE too, for the light theme".to_owned()),
        });
    Brand {
        name: env.or("ANTEROOM_PRODUCT_NAME", "Anteroom", |text| {
            Name::parse(text)
                .map(|name| name.to_string())
                .map_err(|why| Refusal::from(why).to_string())
        }),
        accent: env.or("ANTEROOM_ACCENT_COLOR", "#2f5bd8", colour),
        logo: light.map(|light| Logo { light, dark }),
        client_logos: env.optional("ANTEROOM_CLIENT_LOGOS_DIR", client_logos).unwrap_or_default(),
        stylesheet: env.optional("ANTEROOM_STYLESHEET_FILE", stylesheet),
        support: env.optional("ANTEROOM_SUPPORT_URL", |text| match Url::parse(text) {
            Ok(url) if url.scheme() == "mailto" && url.path().contains('@') => short(url),
            _ => link(text).map_err(|problem| problem + ", or mailto:help@example.com"),
        }),
        terms: env.optional("ANTEROOM_TERMS_URL", link),
        terms_version: env.optional("ANTEROOM_TERMS_VERSION", |text| match text {
            _ if !env.is_set("ANTEROOM_TERMS_URL") => {
                Err("set ANTEROOM_TERMS_URL too, where users read them".to_owned())
            }
            _ if text.len() > 64
                || text.contains(|c: char| c.is_control() || "\"'".contains(c)) =>
            {
                Err("expected up to 64 bytes with no quotes, like 2027-01".to_owned())
            }
            _ => Ok(text.to_owned()),
        }),
        privacy: env.optional("ANTEROOM_PRIVACY_URL", link),
    }
}

fn colour(text: &str) -> Result<Colour, String> {
    let mut channels = [0; 3];
    hex::decode_to_slice(text.trim_start_matches('#'), &mut channels)
        .map_err(|_| "expected six hex digits, like 2f5bd8")?;
    Ok(Colour(channels))
}

fn link(text: &str) -> Result<Url, String> {
    let is_public =
        |url: &Url| is_secure(url) && url.username().is_empty() && url.password().is_none();
    short(Url::parse(text).ok().filter(is_public).ok_or("expected an https address")?)
}

fn short(url: Url) -> Result<Url, String> {
    let is_short = url.as_str().len() <= MAX_LINK_BYTES;
    is_short.then_some(url).ok_or(format!("expected at most {MAX_LINK_BYTES} characters"))
}

fn stylesheet(path: &str) -> Result<String, String> {
    small_file(path.as_ref())?;
    text_file::read(path)
}

/// `<client id>.svg`, and beside it perhaps `<client id>.dark.svg`.
fn client_logos(folder: &str) -> Result<HashMap<String, Logo>, String> {
    let mut images = HashMap::new();
    for file in visible_files(folder, MAX_CLIENT_LOGOS)? {
        let name = file.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        let image = image(&file).map_err(|problem| format!("{}: {problem}", file.display()))?;
        if images.insert(name.clone(), image).is_some() {
            return Err(format!("two files are named {name}"));
        }
    }
    let mut dark: HashMap<_, _> = images.extract_if(|name, _| name.ends_with(".dark")).collect();
    let paired = |(id, light)| {
        let dark = dark.remove(&format!("{id}.dark"));
        (id, Logo { light, dark })
    };
    let logos = images.into_iter().map(paired).collect();
    dark.keys().next().map_or(Ok(logos), |name| Err(format!("{name} has no light logo beside it")))
}

fn image(path: &Path) -> Result<Image, String> {
    let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    if !["svg", "png", "jpg", "jpeg", "webp"].contains(&extension.as_str()) {
        return Err("expected a .svg, .png, .jpg or .webp file".to_owned());
    }
    let bytes = small_file(path)?;
    let digest = hex::encode(&crate::crypto::sha256(&bytes).0[..5]);
    Ok(Image { path: format!("/assets/logo.{digest}.{extension}"), bytes })
}

fn small_file(path: &Path) -> Result<Vec<u8>, String> {
    let mut bytes = Vec::new();
    std::fs::File::open(path)
        .and_then(|file| file.take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes))
        .map_err(|error| format!("cannot read {}: {error}", path.display()))?;
    match bytes.len() as u64 {
        0 => Err("the file is empty".to_owned()),
        1..=MAX_FILE_BYTES => Ok(bytes),
        _ => Err("the file must be at most 512 KiB".to_owned()),
    }
}

impl Brand {
    /// Label and address, for the foot of every page and mail.
    pub fn links(&self, words: &Words) -> Vec<(String, &Url)> {
        let links = [
            (words.say("help"), &self.support),
            (words.say("terms"), &self.terms),
            (words.say("privacy"), &self.privacy),
        ];
        links
            .into_iter()
            .filter_map(|(label, url)| url.as_ref().map(|url| (label.into(), url)))
            .collect()
    }
}

impl Colour {
    /// Black or white, whichever reads better on this colour. Either way it passes WCAG AA.
    pub fn ink(self) -> Self {
        let linear = |channel: u8| match f64::from(channel) / 255.0 {
            dark @ ..=0.04045 => dark / 12.92,
            light => ((light + 0.055) / 1.055).powf(2.4),
        };
        let [red, green, blue] = self.0.map(linear);
        let luminance = 0.2126 * red + 0.7152 * green + 0.0722 * blue;
        Self(if luminance > 0.179 { [0; 3] } else { [255; 3] })
    }
}
