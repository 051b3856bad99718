const { linkedProject } = require("../support/project");
const { testRecipes } = require("./recipes");

const project = linkedProject();
afterAll(project.remove);

testRecipes(() => project);
