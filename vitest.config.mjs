export default {
  test: { include: ["test/**/*.test.ts"], exclude: ["test/editor/**", "test/system/**"], testTimeout: 60_000 },
};
