import { showResult } from "./result.js";

const reported = JSON.parse(document.getElementById("view").textContent);
document.title = document.getElementById("title").textContent = `Plan for ${reported.title}`;
showResult(document.getElementById("result"), reported);
