export default {
  input: "./artifacts/openapi.json",
  output: { path: "./artifacts/hey-api", importFileExtension: ".js" },
  logs: { file: false },
};
