import "./moving.css";
import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { go } from "../../net/address.ts";
import { earnings } from "../../progress.ts";
import { campaignIn } from "../../progress/campaign.ts";
import { bestOfBoth, type Earnings } from "../../progress/earnings.ts";
import { type Parcel, unpackParcel } from "../../progress/parcel.ts";
import { showToast } from "../../toast.ts";
import { fetchCampaignPack } from "../campaign/campaign-pack.ts";
import { useLoaded } from "../hooks.ts";
import { Icon } from "../parts/art.tsx";
import { Loading, Notice } from "../parts/notice.tsx";
import { takeIn } from "./own-parcel.ts";

function leave(): void {
  go({ page: "home" }, "replaceState");
}

/** Takes in another device's private link, opened or pasted. */
export function MovePage(): JSX.Element {
  const [text, setText] = useState(location.hash.slice(1));
  useLayoutEffect(() => {
    function takeSecret(): void {
      if (location.hash) setText(location.hash.slice(1));
      history.replaceState(null, "", location.href.split("#")[0]);
    }
    takeSecret();
    addEventListener("hashchange", takeSecret);
    return () => removeEventListener("hashchange", takeSecret);
  }, []);
  const { value: parcel, error } = useLoaded(text, async () => (text ? unpackParcel(text) : undefined));

  if (parcel) return <Question parcel={parcel} />;
  if (text && !error) return <Loading text="Reading the link…" />;
  return (
    <Notice title={error ? "That link cannot be used" : "Move your progress here"}>
      {error ? (
        <p class="problem" role="alert">
          {error.message} Nothing here has changed.
        </p>
      ) : (
        <p>
          On your other device, open Settings and then Move to another device. Scan its code, or paste its link here.
        </p>
      )}
      <PasteForm onLink={(link) => setText(link.split("#")[1] || link)} />
      <button onClick={leave}>Back to the start</button>
    </Notice>
  );
}

/** An app on a phone's home screen has no address bar, and a link opens in the browser and not in it. */
function PasteForm({ onLink }: { onLink(link: string): void }): JSX.Element {
  function submit(event: SubmitEvent): void {
    event.preventDefault();
    onLink(String(new FormData(event.target as HTMLFormElement).get("link")).trim());
  }
  return (
    <form class="row" onSubmit={submit}>
      <input name="link" required placeholder="Your private link" aria-label="Your private link" autocomplete="off" />
      <button class="primary">Open</button>
    </form>
  );
}

function Question({ parcel }: { parcel: Parcel }): JSX.Element {
  const { value: pack } = useLoaded("pack", fetchCampaignPack);
  const columns: [string, Earnings][] = [
    ["Here", earnings.value],
    ["In the link", parcel.earnings],
    ["Together", bestOfBoth(earnings.value, parcel.earnings)],
  ];
  function accept(): void {
    takeIn(parcel);
    showToast("Your progress and your matches are now here too.");
    leave();
  }
  return (
    <Notice title="Add this progress?">
      <p>
        This link has the stars and matches of <bdi class="moving-name">{parcel.name || "another device"}</bdi>. This
        browser keeps its own, and takes the best of both. Add it only if it is yours.
      </p>
      {pack && (
        <dl class="moving-stars" aria-label="Stars in the campaign">
          {columns.map(([name, each]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>
                <Icon name="star" /> {campaignIn(pack, each).stars}
              </dd>
            </div>
          ))}
        </dl>
      )}
      <button class="primary large" onClick={accept}>
        Add it
      </button>
      <button onClick={leave}>No, leave it</button>
    </Notice>
  );
}
