// Calls the routes. Node-RED adds its root and the user's token to a relative URL that goes through jQuery.
import { isRecord } from "../input/fields";
import { t } from "./texts";

const TIMEOUT_MS = 20_000;

export function get<Answer>(route: string, query?: Record<string, string>): Promise<Answer> {
  return call(route, { method: "GET", data: query });
}

export function post<Answer>(route: string, body: object): Promise<Answer> {
  return call(route, { method: "POST", contentType: "application/json", data: JSON.stringify(body) });
}

function call<Answer>(route: string, settings: JQuery.AjaxSettings): Promise<Answer> {
  return new Promise((resolve, reject) => {
    void $.ajax({
      ...settings,
      url: `oled/${route}`,
      dataType: "json",
      timeout: TIMEOUT_MS,
      success: (answer: Answer) => resolve(answer),
      error: (failure) => reject(new Error(reasonOf(failure))),
    });
  });
}

function reasonOf(failure: JQuery.jqXHR): string {
  const answer: unknown = failure.responseJSON;
  if (failure.status === 401) return t("request.forbidden");
  if (failure.status === 413) return t("request.tooLarge");
  return isRecord(answer) && typeof answer.message === "string" ? answer.message : t("request.noAnswer");
}
